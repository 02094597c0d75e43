package dev.gavel.verify.refine.symbolic;

import com.microsoft.z3.BitVecExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Model;
import dev.gavel.ir.expr.Expr;
import dev.gavel.verify.refine.machine.Budget;
import dev.gavel.verify.refine.machine.Machine;
import dev.gavel.verify.refine.machine.Move;
import dev.gavel.verify.refine.machine.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Questions about single steps, in any state. Each may throw {@code LimitReached}. */
public final class Conditions {
  private Conditions() {}

  /** The index of a condition that can be true when its leaves are anything, or -1. */
  public static int firstPossible(List<Expr> conditions, Budget budget) {
    if (conditions.stream().allMatch(Expr::isFalse)) {
      return -1;
    }
    try (Smt smt = new Smt(budget)) {
      Encoder encoder = new Encoder(null, smt);
      Model model = smt.solve(List.of(smt.anyOf(conditions.stream().map(encoder::bool).toList())));
      for (int i = 0; model != null && i < conditions.size(); i++) {
        if (Smt.holds(encoder.bool(conditions.get(i)), model)) {
          return i;
        }
      }
      return -1;
    }
  }

  /**
   * A move of {@code wide} that can be enabled where its namesake in {@code narrow} is not, or
   * null. State is paired by name too, and what has no namesake may be anything.
   */
  public static @Nullable Move enabledOnlyIn(Machine wide, Machine narrow, Budget budget) {
    try (Smt smt = new Smt(budget)) {
      State state = State.any(wide, smt);
      State same = new Namesakes(state).in(narrow, smt);
      Map<String, Move> moves = new HashMap<>();
      narrow.moves().forEach(move -> moves.put(Names.plain(move.toString()), move));
      for (Move move : wide.moves()) {
        Move other = moves.get(Names.plain(move.toString()));
        if (other == null) {
          return move;
        }
        Attempt one = Attempt.free(move, state, smt);
        List<BitVecExpr> choices = new Chooser.Free(smt).choose(other.choices());
        Attempt two = Attempt.of(other, same, one.arguments(), choices, smt);
        if (smt.solve(List.of(one.enabled(), smt.not(two.enabled()))) != null) {
          return move;
        }
      }
      return null;
    }
  }

  /** The names of the methods that may be ready, return or act differently in one state. */
  public static Set<String> nondeterministicMethods(Machine machine, Budget budget) {
    Set<String> names = new HashSet<>();
    try (Smt smt = new Smt(budget)) {
      State state = State.any(machine, smt);
      for (Move method : machine.methods()) {
        if (!method.choices().isEmpty()
            && (!method.isValueMethod() || varies(method, state, smt))) {
          names.add(method.name());
        }
      }
    }
    return names;
  }

  private static boolean varies(Move method, State state, Smt smt) {
    Attempt one = Attempt.free(method, state, smt);
    List<BitVecExpr> choices = new Chooser.Free(smt).choose(method.choices());
    Attempt two = Attempt.of(method, state, one.arguments(), choices, smt);
    BoolExpr agrees = smt.and(two.enabled(), two.showsSameAs(one, smt));
    return smt.solve(List.of(one.enabled(), smt.not(agrees))) != null;
  }
}
