package dev.gavel.frontend.eval;

import dev.gavel.ir.expr.Expr;

/**
 * An implicit condition, kept as a graph until the rule that needs it decides how precise it is to
 * be. {@link Evaluator#resolve} turns it into an expression.
 */
public abstract class Readiness {
  /** The condition of a value that is always ready. */
  public static final Readiness ALWAYS = new Readiness(true) {};

  private final boolean isAlways;

  private Readiness(boolean isAlways) {
    this.isAlways = isAlways;
  }

  public static Readiness when(Expr condition) {
    return condition.isTrue() ? ALWAYS : new Term(condition);
  }

  /** Returns the condition that the option which {@code selector} picks is ready. */
  public static Readiness choice(Selector selector, Readiness... options) {
    int decided = selector.decide(options.length);
    if (decided >= 0) {
      return options[decided];
    }
    for (Readiness option : options) {
      if (!option.equals(options[0])) {
        return new Choice(selector, options);
      }
    }
    return options[0];
  }

  public final boolean isAlways() {
    return isAlways;
  }

  public final Readiness and(Readiness other) {
    if (other.isAlways || other.equals(this)) {
      return this;
    }
    return isAlways ? other : new Both(this, other);
  }

  static final class Term extends Readiness {
    final Expr condition;

    Term(Expr condition) {
      super(false);
      this.condition = condition;
    }
  }

  static final class Both extends Readiness {
    final Readiness first;
    final Readiness second;

    Both(Readiness first, Readiness second) {
      super(false);
      this.first = first;
      this.second = second;
    }
  }

  static final class Choice extends Readiness {
    final Selector selector;
    final Readiness[] options;

    Choice(Selector selector, Readiness[] options) {
      super(false);
      this.selector = selector;
      this.options = options;
    }
  }
}
