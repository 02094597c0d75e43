package dev.gavel.verify.refine;

import dev.gavel.verify.refine.explicit.ExplicitEngine;
import dev.gavel.verify.refine.machine.Budget;
import dev.gavel.verify.refine.machine.Finding;
import dev.gavel.verify.refine.machine.Machine;
import dev.gavel.verify.refine.machine.Relation;
import dev.gavel.verify.refine.machine.RuleMap;
import dev.gavel.verify.refine.symbolic.Induction;
import org.jspecify.annotations.Nullable;

/** A {@link Claim} whose names have been looked up. */
record Question(Machine impl, Machine spec, @Nullable Relation relation, RuleMap map) {
  /** The part of the time that listing states may take, before an induction is tried. */
  private static final double EXPLICIT_SHARE = 0.75;

  Finding prove(Budget budget) {
    if (relation != null) {
      return Induction.check(impl, spec, relation, map, budget);
    }
    Finding listed = ExplicitEngine.check(impl, spec, budget.share(EXPLICIT_SHARE));
    if (listed instanceof Finding.Undecided
        && Induction.check(impl, spec, null, map, budget) instanceof Finding.Proved proved) {
      return proved;
    }
    return listed;
  }
}
