package dev.gavel.frontend.eval;

import dev.gavel.ir.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The calls and instantiations in the user's source that led to a piece of work, innermost first. A
 * lazy value keeps the trail on which it was made, so this is not the order of evaluation.
 */
public final class Trail {
  public static final Trail TOP = new Trail("", Span.NONE, true, null);

  private final String name;
  private final Span span;
  private final boolean isInstance;
  private final @Nullable Trail outer;

  private Trail(String name, Span span, boolean isInstance, @Nullable Trail outer) {
    this.name = name;
    this.span = span;
    this.isInstance = isInstance;
    this.outer = outer;
  }

  /** Goes into a function. One that calls itself from one place is listed once. */
  Trail intoCall(String function, Span call) {
    return call.line() == span.line() && call.equals(span)
        ? this
        : new Trail(function, call, false, this);
  }

  /** Goes into an inlined module; {@code name} is empty if the source gives it none. */
  public Trail intoInstance(String name, Span instantiation) {
    boolean isElement = !name.isEmpty() && Character.isDigit(name.charAt(0));
    if (isElement && isInstance && !isTop() && instantiation.line() == span.line()) {
      return new Trail(this.name + "[" + name + "]", span, true, outer);
    }
    return new Trail(isElement ? "[" + name + "]" : name, instantiation, true, this);
  }

  Span span() {
    return span;
  }

  boolean isInstance() {
    return isInstance;
  }

  Trail outer() {
    return outer == null ? this : outer;
  }

  boolean isTop() {
    return outer == null;
  }

  Trail innermostInstance() {
    Trail trail = this;
    while (!trail.isInstance) {
      trail = trail.outer();
    }
    return trail;
  }

  /** Whether this is {@code other}, or goes on from it. */
  boolean isWithin(Trail other) {
    Trail trail = this;
    while (!trail.equals(other) && !trail.isTop()) {
      trail = trail.outer();
    }
    return trail.equals(other);
  }

  /** What a note at {@link #span} says. */
  String describe() {
    if (!isInstance) {
      return "in `" + name + "`, called here";
    }
    return name.isEmpty()
        ? "in the module instantiated here"
        : "in `" + name + "`, instantiated here";
  }
}
