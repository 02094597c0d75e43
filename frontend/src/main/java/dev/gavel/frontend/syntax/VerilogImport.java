package dev.gavel.frontend.syntax;

import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an {@code import "BVI"} says about a Verilog module, with its defaults filled in: every
 * clock and reset reference names a declared one, or is null for {@code no_clock} and {@code
 * no_reset}. Members of sub-interfaces have dotted names, such as {@code request.put}.
 *
 * @param <E> the expressions passed in: syntax at first, then typed core, then values
 * @param inputClocks includes the default clock, on port CLK if the source is silent
 * @param inputResets includes the default reset, on port RST if the source is silent
 * @param schedules as written; pairs of methods may be missing
 */
public record VerilogImport<E>(
    String moduleName,
    List<Argument<E>> arguments,
    List<InputClock<E>> inputClocks,
    List<InputReset<E>> inputResets,
    @Nullable String defaultClock,
    @Nullable String defaultReset,
    List<Method> methods,
    List<Output> outputs,
    List<ClockRelation> clockRelations,
    List<Schedule> schedules,
    List<CombinationalPath> paths,
    Span span) {

  /** Converts the expressions of an import, which stand in three roles. */
  public interface Mapper<A, B> {
    /** Converts the value of a parameter, port or inout. */
    B argument(Argument<A> argument);

    /** Converts an expression of type Clock. */
    B clock(A clock);

    /** Converts an expression of type Reset. */
    B reset(A reset);
  }

  /** The same import with every expression converted. */
  public <B> VerilogImport<B> map(Mapper<E, B> mapper) {
    List<Argument<B>> newArguments = new ArrayList<>();
    for (Argument<E> a : arguments) {
      newArguments.add(
          new Argument<>(a.kind(), a.name(), mapper.argument(a), a.clock(), a.reset(), a.span()));
    }
    List<InputClock<B>> clocks = new ArrayList<>();
    for (InputClock<E> c : inputClocks) {
      E source = c.source();
      B mapped = source == null ? null : mapper.clock(source);
      clocks.add(
          new InputClock<>(c.name(), c.oscillator(), c.gate(), c.gateUnused(), mapped, c.span()));
    }
    List<InputReset<B>> resets = new ArrayList<>();
    for (InputReset<E> r : inputResets) {
      E source = r.source();
      B mapped = source == null ? null : mapper.reset(source);
      resets.add(new InputReset<>(r.name(), r.port(), r.clock(), mapped, r.span()));
    }
    return new VerilogImport<>(
        moduleName,
        List.copyOf(newArguments),
        List.copyOf(clocks),
        List.copyOf(resets),
        defaultClock,
        defaultReset,
        methods,
        outputs,
        clockRelations,
        schedules,
        paths,
        span);
  }

  /** A Verilog port, with attributes such as {@code reg}, {@code const} and {@code inhigh}. */
  public record Port(String name, List<String> properties) {}

  /** The statement that passes an {@link Argument}. */
  public enum ArgumentKind {
    /** An Integer, Real, String or Bits value known at compile time. */
    PARAMETER,
    /** A Bits value. */
    PORT,
    /** An Inout. */
    INOUT
  }

  /** {@code parameter name = value}, {@code port name = value} or {@code inout name = value}. */
  public record Argument<E>(
      ArgumentKind kind,
      String name,
      E value,
      @Nullable String clock,
      @Nullable String reset,
      Span span) {}

  /**
   * A clock passed in, on no port if {@code oscillator} is null.
   *
   * @param gateUnused with no gate port: whether the gate is ignored, rather than assumed high
   * @param source null for the current clock of the instantiating module
   */
  public record InputClock<E>(
      String name,
      @Nullable String oscillator,
      @Nullable String gate,
      boolean gateUnused,
      @Nullable E source,
      Span span) {}

  /**
   * A reset passed in, on no port if {@code port} is null.
   *
   * @param source null for the current reset of the instantiating module
   */
  public record InputReset<E>(
      String name, @Nullable String port, @Nullable String clock, @Nullable E source, Span span) {}

  /**
   * A method and its ports. An enable with the property {@code inhigh} is no port at all: the
   * method must be called in every cycle.
   *
   * @param copies the n of {@code method name[n]}, or else 1: how many sets of ports there are,
   *     suffixed {@code _1} to {@code _n} if more than one. With 0, one set serves any number of
   *     callers.
   */
  public record Method(
      String name,
      int copies,
      List<Port> arguments,
      @Nullable Port result,
      @Nullable Port enable,
      @Nullable Port ready,
      @Nullable String clock,
      @Nullable String reset,
      List<Attribute> attributes,
      Span span) {
    /** A method with no attributes. */
    public Method(
        String name,
        int copies,
        List<Port> arguments,
        @Nullable Port result,
        @Nullable Port enable,
        @Nullable Port ready,
        @Nullable String clock,
        @Nullable String reset,
        Span span) {
      this(name, copies, arguments, result, enable, ready, clock, reset, List.of(), span);
    }
  }

  /** The type of an {@link Output}. */
  public enum OutputKind {
    CLOCK,
    RESET,
    INOUT
  }

  /** {@code output_clock}, {@code output_reset} or {@code ifc_inout}; only a clock has a gate. */
  public record Output(
      OutputKind kind,
      String name,
      @Nullable String port,
      @Nullable String gate,
      @Nullable String clock,
      @Nullable String reset,
      Span span) {}

  /** {@code ancestor(first, second)}, or else {@code same_family(first, second)}. */
  public record ClockRelation(boolean ancestor, String first, String second, Span span) {}

  /** The operators of a {@link Schedule}. */
  public enum Relation {
    CF,
    SB,
    SBR,
    C
  }

  /**
   * {@code schedule (left) relation (right)}, for each method on the left and each on the right.
   */
  public record Schedule(List<String> left, Relation relation, List<String> right, Span span) {}

  /** {@code path(from, to)}, between two ports. */
  public record CombinationalPath(String from, String to, Span span) {}
}
