package dev.gavel.verify.generators.symbolic;

import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.arithmetic.Term;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Something that symbolic elaboration meets. */
public sealed interface Event {
  Context context();

  /**
   * A condition without which elaboration fails.
   *
   * @param subject what it is about, for the message: a variable's name, a type, an error's text
   * @param position a further place at which the real elaborator may report the fault
   * @param origin where the run-time value comes from that may be to blame
   */
  record Obligation(
      Context context,
      Requirement requirement,
      Term goal,
      String subject,
      Span position,
      @Nullable Origin origin)
      implements Event {}

  /**
   * The start of a loop or recursion whose rounds are all evaluated as one.
   *
   * @param ends holds if it ends after the number of rounds that was guessed; null with no guess
   */
  record Repetition(Context context, Induction induction, @Nullable Term ends) implements Event {}

  /** The step from one round of an induction to the next, which has these values. */
  record Step(Context context, Induction induction, List<Term> next) implements Event {}

  /** An arm of an {@code if} in the definition itself, which is elaborated under a condition. */
  record Branch(Context context, Span span, boolean isElse, Term condition) implements Event {}

  /** Logic, a rule, or a call of something whose cost is unknown. */
  record Cost(Context context, Resource resource, String name, @Nullable Term width)
      implements Event {}

  /** An instance of a Verilog module, with those of its parameters that are numbers. */
  record Instance(
      Context context, String module, QualifiedName importer, Map<String, Term> parameters)
      implements Event {}

  /** A call that costs what one level of a recursion does, with these parameters. */
  record Call(Context context, Scope.Level level, List<Term> arguments) implements Event {}

  /** What a {@link Cost} counts. */
  enum Resource {
    OPERATOR,
    RULE,
    /** A call of an instance's action method, which may become an input of a multiplexer. */
    WRITE,
    /** A call of a function that the caller supplies. */
    FUNCTION,
    /** An instance of a module that the caller supplies. */
    MODULE
  }
}
