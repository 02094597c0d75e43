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
  Finding prove(Budget budget) {
    return relation == null
        ? ExplicitEngine.check(impl, spec, budget)
        : Induction.check(impl, spec, relation, map, budget);
  }
}
