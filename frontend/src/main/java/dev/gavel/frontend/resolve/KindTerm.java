package dev.gavel.frontend.resolve;

import dev.gavel.frontend.types.Kind;
import org.jspecify.annotations.Nullable;

/** A kind that is being inferred, and so may have unknown parts. */
public final class KindTerm {
  private final Kind.@Nullable Base base;
  private final @Nullable KindTerm parameter;
  private final @Nullable KindTerm result;
  private @Nullable KindTerm solution;

  private KindTerm(
      Kind.@Nullable Base base, @Nullable KindTerm parameter, @Nullable KindTerm result) {
    this.base = base;
    this.parameter = parameter;
    this.result = result;
  }

  public static KindTerm unknown() {
    return new KindTerm(null, null, null);
  }

  public static KindTerm of(Kind kind) {
    return kind instanceof Kind.Arrow arrow
        ? arrow(of(arrow.parameter()), of(arrow.result()))
        : new KindTerm((Kind.Base) kind, null, null);
  }

  public static KindTerm arrow(KindTerm parameter, KindTerm result) {
    return new KindTerm(null, parameter, result);
  }

  private KindTerm resolve() {
    KindTerm term = this;
    while (term.solution != null) {
      term = term.solution;
    }
    return term;
  }

  /** Returns null if this is an arrow or is unknown. */
  Kind.@Nullable Base base() {
    return resolve().base;
  }

  boolean isArrow() {
    return resolve().parameter != null;
  }

  /** The number of arguments that a type of this kind is known to take. */
  int arity() {
    KindTerm rest = resolve().result;
    return rest == null ? 0 : 1 + rest.arity();
  }

  /** Makes two kinds equal, if they can be. */
  public boolean unify(KindTerm other) {
    KindTerm left = resolve();
    KindTerm right = other.resolve();
    if (left.equals(right)) {
      return true;
    }
    if (left.base == null && left.parameter == null) {
      return left.solveTo(right);
    }
    if (right.base == null && right.parameter == null) {
      return right.solveTo(left);
    }
    if (left.parameter == null
        || left.result == null
        || right.parameter == null
        || right.result == null) {
      return left.base == right.base;
    }
    return left.parameter.unify(right.parameter) && left.result.unify(right.result);
  }

  private boolean solveTo(KindTerm term) {
    if (term.contains(this)) {
      return false;
    }
    solution = term;
    return true;
  }

  private boolean contains(KindTerm unknown) {
    KindTerm term = resolve();
    return (term.parameter != null && term.result != null)
        ? term.parameter.contains(unknown) || term.result.contains(unknown)
        : term.equals(unknown);
  }

  /** Returns this kind, taking whatever is still unknown to be that of value types. */
  public Kind toKind() {
    KindTerm term = resolve();
    if (term.parameter != null && term.result != null) {
      return new Kind.Arrow(term.parameter.toKind(), term.result.toKind());
    }
    return term.base == null ? Kind.Base.VALUE : term.base;
  }
}
