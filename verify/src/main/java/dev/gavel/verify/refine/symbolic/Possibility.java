package dev.gavel.verify.refine.symbolic;

import com.microsoft.z3.BitVecExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Params;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A set of states: a simplified state, and what is known of the constants in it. It is kept in a
 * form that tends to recur, so that a search through loops of rules comes to an end.
 *
 * @param terms all the parts of the state and the facts
 */
record Possibility(State state, List<BoolExpr> facts, Set<Expr<?>> terms) {
  static Possibility of(State state, List<BoolExpr> facts, Smt smt) {
    Params inOrder = smt.z3.mkParams();
    inOrder.add("sort_store", true);
    State simple =
        new State(
            state.machine(),
            state.registers().stream().map(term -> (BitVecExpr) term.simplify()).toList(),
            state.memories().stream()
                .map(all -> new Words(all.array().simplify(inOrder)))
                .toList());
    Set<Expr<?>> inState = new HashSet<>();
    simple.registers().forEach(term -> collect(term, inState));
    simple.memories().forEach(words -> collect(words.array(), inState));
    Set<BoolExpr> kept = new LinkedHashSet<>();
    facts.forEach(fact -> kept.add((BoolExpr) fact.simplify()));
    kept.remove(smt.yes);
    Set<Expr<?>> inFacts = new HashSet<>();
    kept.forEach(fact -> collect(fact, inFacts));
    if (Collections.disjoint(inState, inFacts)) {
      return new Possibility(simple, List.of(), inState);
    }
    inState.addAll(inFacts);
    return new Possibility(simple, new ArrayList<>(kept), inState);
  }

  /** Numerals are left out, so two terms share a part only if they may share a constant. */
  private static void collect(Expr<?> term, Set<Expr<?>> found) {
    if (!term.isNumeral() && found.add(term)) {
      for (Expr<?> operand : term.getArgs()) {
        collect(operand, found);
      }
    }
  }

  /** Equal for two possibilities that are written alike. */
  List<Object> key() {
    return List.of(state.registers(), state.memories(), new HashSet<>(facts));
  }

  /** The first of the constants for this choice that is not in use here. */
  BitVecExpr unused(dev.gavel.ir.expr.Expr choice, Smt smt) {
    for (int generation = 0; ; generation++) {
      BitVecExpr constant = smt.z3.mkBVConst("c" + choice.id() + "." + generation, choice.width());
      if (!terms.contains(constant)) {
        return constant;
      }
    }
  }
}
