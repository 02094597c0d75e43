package dev.gavel.verify.generators.symbolic;

import dev.gavel.verify.arithmetic.Term;
import org.jspecify.annotations.Nullable;

/** What picks one of two values, and where. */
final class Selector {
  final Value.Truth condition;
  final Context context;
  private final Facts facts;
  private @Nullable Term pick;

  Selector(Value.Truth condition, Context context, Facts facts) {
    this.condition = condition;
    this.context = context;
    this.facts = facts;
  }

  /** Holds if the first is taken. For a run-time choice a flag leaves both possible. */
  Term pick() {
    if (pick == null) {
      pick = condition.canHold();
      if (!condition.isStatic()) {
        Term flag = facts.cast(pick.terms().flag("(at run time)"), Facts.Role.CHOICE);
        pick = pick.and(condition.canFail().implies(flag));
      }
    }
    return pick;
  }

  /** Holds if a property holds of some option that is elaborated. */
  Term some(Term ofFirst, Term ofSecond) {
    return condition.isStatic()
        ? condition.canHold().choose(ofFirst, ofSecond)
        : ofFirst.equals(ofSecond)
            ? ofFirst
            : condition.canHold().and(ofFirst).or(condition.canFail().and(ofSecond));
  }
}
