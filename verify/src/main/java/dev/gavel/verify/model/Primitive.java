package dev.gavel.verify.model;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.rules.ValueType;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The behaviour of one state element over one cycle. Its expressions have three kinds of leaf: a
 * NET is a {@link Variable} as the cycle found it, a FOREIGN is a word of the {@link Memory} of
 * that name, and an INPUT is a {@link #port} that a call drives.
 *
 * @param contents the type of the words that it holds or carries, if that is known
 * @param outputs the value of each output port, by its name in the signature
 * @param enables the ports that are false unless driven
 * @param stores in order, so that the later of two to one address wins
 * @param remarks warnings about its parameters
 */
public record Primitive(
    Kind kind,
    @Nullable ValueType contents,
    List<Variable> variables,
    List<Memory> memories,
    Map<String, Expr> outputs,
    List<Expr> enables,
    List<Store> stores,
    List<Draw> draws,
    List<Misuse> misuses,
    List<String> remarks) {

  /** The family of an element. */
  public enum Kind {
    REGISTER,
    /** Read as the cycle found it, even after a write. */
    CONFIG_REGISTER,
    CONCURRENT_REGISTER,
    /** Always reads as its first value. */
    REVERTING_REGISTER,
    WIRE,
    COUNTER,
    /** The variables are the count, and then the slots from the oldest on. */
    FIFO,
    /** A register file, or a pipelined RAM as the source sees it. */
    REGISTER_FILE,
    /** Its outputs advance in every cycle, whether it is called or not. */
    BLOCK_RAM,
    /** Its next value comes from {@link Draw}s. */
    RANDOMIZER,
    /** A multiplier, a probe, or the like. */
    STATELESS
  }

  /**
   * One word of state.
   *
   * @param value its NET leaf, whose name is unique in the design
   * @param initial what it holds before any reset; a DONT_CARE if that is not specified
   * @param reset what a reset stores; null if it has no reset
   * @param isLive whether it holds anything, as a FIFO's slot may not
   */
  public record Variable(
      Expr value, ValueType type, Expr initial, @Nullable Expr reset, Expr next, Expr isLive) {
    public String name() {
      return value.name();
    }

    public Variable withNext(Expr newNext) {
      return new Variable(value, type, initial, reset, newNext, isLive);
    }
  }

  /**
   * The words {@code first} to {@code last}. Any other reads as unspecified and ignores stores.
   *
   * @param file holds the first contents; if null, they are unspecified
   */
  public record Memory(
      String name,
      ValueType addressType,
      ValueType type,
      BigInteger first,
      BigInteger last,
      @Nullable String file,
      boolean isBinary) {
    public int addressWidth() {
      return addressType.width();
    }

    public Expr word(Expr address, Exprs exprs) {
      return exprs.foreign(name, List.of(address), type.width());
    }

    public boolean has(BigInteger address) {
      return address.compareTo(first) >= 0 && address.compareTo(last) <= 0;
    }
  }

  /** A write at the end of the cycle. */
  public record Store(Memory memory, Expr enable, Expr address, Expr data) {}

  /** A call of {@code $random} at the end of the cycle, which gives a TASK_RESULT its value. */
  public record Draw(Expr enable, Expr result) {}

  /** A call that the element does not promise to survive, such as a {@code deq} when empty. */
  public record Misuse(Expr condition, String message) {}

  /**
   * The variables that a cycle can change, given their values. That is all of them, except in a
   * FIFO, whose calls cannot reach far beyond its last element.
   */
  public List<Variable> changeable(Function<Variable, BigInteger> valueOf) {
    if (kind != Kind.FIFO) {
      return variables;
    }
    int reach = 1 + valueOf.apply(variables.get(0)).intValue() + enables.size();
    return variables.subList(0, Math.min(variables.size(), reach));
  }

  /** The type of one of its words, given how wide that is. */
  public ValueType typeOf(int width) {
    return ValueType.orBits(contents, width);
  }

  /** The leaf for an input port of the element called {@code element}. */
  public static Expr port(String element, String port, int width, Exprs exprs) {
    return exprs.input(element + "/" + port, width);
  }
}
