package dev.gavel.verify.refine.machine;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.rules.ValueType;
import dev.gavel.verify.flat.FlatDesign;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A module without its schedule: one step is one {@link Move}. The leaves of its expressions are
 * registers (NET), memory words (FOREIGN), arguments, and choices. A choice is a DONT_CARE node,
 * which takes any value, anew in each step.
 *
 * @param places the index of each register and memory, by name
 * @param resetChoices those in the registers' first values
 * @param invariant what the primitives keep true of their own state
 * @param origins for a choice that is not in the design, the node whose value it stands for
 */
public record Machine(
    FlatDesign design,
    List<Register> registers,
    List<Memory> memories,
    Map<String, Integer> places,
    List<Expr> resetChoices,
    List<Move> moves,
    Expr invariant,
    Map<Expr, Expr> origins) {

  /** One word of state. No move depends on its value unless it {@code isLive}. */
  public record Register(String name, ValueType type, Expr initial, Expr isLive) {}

  /** An array of words, of which those that {@code contents} lacks start with any value. */
  public record Memory(
      String name, int addressWidth, ValueType type, Map<BigInteger, BigInteger> contents) {}

  public String name() {
    return design.name();
  }

  /** The index of the register or memory that a NET or FOREIGN node reads. */
  public int place(Expr read) {
    return place(read.name());
  }

  public int place(String stateName) {
    Integer place = places.get(stateName);
    if (place == null) {
      throw new IllegalArgumentException(name() + " has no state " + stateName);
    }
    return place;
  }

  public ValueType typeOf(Cell cell) {
    int place = place(cell.name());
    return cell.address() == null ? registers.get(place).type() : memories.get(place).type();
  }

  public List<Move> rules() {
    return moves.stream().filter(Move::isRule).toList();
  }

  public List<Move> methods() {
    return moves.stream().filter(move -> !move.isRule()).toList();
  }

  public @Nullable Move findMethod(String methodName) {
    return methods().stream().filter(m -> m.name().equals(methodName)).findFirst().orElse(null);
  }

  public Move method(String methodName) {
    Move method = findMethod(methodName);
    if (method == null) {
      throw new IllegalArgumentException(name() + " has no method " + methodName);
    }
    return method;
  }
}
