package dev.gavel.frontend.elaborate;

import dev.gavel.frontend.boundary.Blueprint;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.source.Span;
import java.util.function.Supplier;

/** What a value of type {@code Module} does when {@link ModuleRunner} runs it. */
sealed interface Step {
  /** Yields a value. */
  record Return(Thunk value) implements Step {}

  /** Runs {@code first}, then the module that the function {@code rest} makes of its result. */
  record Bind(Thunk first, Thunk rest) implements Step {}

  /** Runs the module that {@code function} makes of that same module's result. */
  record Fix(Thunk function, Span span) implements Step {}

  /** Adds rules. */
  record AddRules(Thunk rules, Span span) implements Step {}

  /** Instantiates a Verilog module. */
  record Instantiate(Blueprint blueprint) implements Step {}

  /** Runs {@code body}, which yields a {@code provided}, one level down the hierarchy. */
  record Named(String name, Span span, Type provided, Thunk body) implements Step {}

  /** Runs {@code body} as one iteration of a loop, counted from 0. */
  record Iteration(String count, Thunk body) implements Step {}

  /** Runs {@code body} with an attribute of its instantiation or of its definition. */
  record Attributed(Attribute attribute, Thunk body) implements Step {}

  /** Runs {@code body} with another current clock. */
  record WithClock(Thunk clock, Thunk body) implements Step {}

  /** Runs {@code body} with another current reset. */
  record WithReset(Thunk reset, Thunk body) implements Step {}

  /** Yields the current clock. */
  record CurrentClock() implements Step {}

  /** Yields the current reset. */
  record CurrentReset() implements Step {}

  /** Does something at compile time, such as writing to a file. */
  record Effect(Supplier<Thunk> effect) implements Step {}
}
