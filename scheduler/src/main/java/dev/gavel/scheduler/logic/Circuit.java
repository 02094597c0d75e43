package dev.gavel.scheduler.logic;

import dev.gavel.scheduler.graph.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** A graph of AND gates, each made once. A signal is a gate's number, negated for its inverse. */
final class Circuit {
  static final int TRUE = 1;
  static final int FALSE = -TRUE;

  /** Conflicts rather than seconds, so that the answer is the same on every machine. */
  private static final int CONFLICT_LIMIT = 50_000;

  private static final int FIRST_GATES = 128;
  private static final int GATES_GROWTH = 8;

  /** A free input has no operands, and zeros in their place. */
  private record Gate(int left, int right) {}

  private static final Gate INPUT = new Gate(0, 0);

  private final List<Gate> gates = new ArrayList<>(List.of(INPUT, INPUT));
  private final Map<Long, Integer> numbers = new HashMap<>();

  int input() {
    gates.add(INPUT);
    return gates.size() - 1;
  }

  int and(int one, int other) {
    if (one == FALSE || other == FALSE || one == -other) {
      return FALSE;
    }
    if (one == TRUE || one == other) {
      return other;
    }
    if (other == TRUE) {
      return one;
    }
    Gate gate = new Gate(Math.min(one, other), Math.max(one, other));
    Integer known = numbers.putIfAbsent(PairKeys.unordered(one, other), gates.size());
    if (known != null) {
      return known;
    }
    gates.add(gate);
    return gates.size() - 1;
  }

  int or(int one, int other) {
    return -and(-one, -other);
  }

  int xor(int one, int other) {
    return and(-and(one, other), or(one, other));
  }

  int mux(int condition, int ifTrue, int ifFalse) {
    return ifTrue == ifFalse ? ifTrue : or(and(condition, ifTrue), and(-condition, ifFalse));
  }

  /** False only if no input makes {@code signal} true. */
  boolean canBeTrue(int signal) {
    return signal == TRUE || (signal != FALSE && solve(signal));
  }

  /**
   * A fresh solver sees only the gates behind {@code signal}, however large the circuit is. It gets
   * the nearest first: a contradiction mostly lies among those, and no further gate can undo one.
   */
  private boolean solve(int signal) {
    Map<Integer, Integer> variables = new HashMap<>();
    IntList cone = new IntList();
    int goal = literal(signal, variables, cone);
    ISolver solver = SolverFactory.newGlucose21();
    try {
      for (int told = 0, limit = FIRST_GATES; told < cone.size(); limit *= GATES_GROWTH) {
        List<int[]> clauses = new ArrayList<>(List.of(new int[] {goal}));
        for (; told < Math.min(limit, cone.size()); told++) {
          Gate gate = gates.get(cone.get(told));
          if (gate.left() != 0) {
            int output = told + 1;
            int left = literal(gate.left(), variables, cone);
            int right = literal(gate.right(), variables, cone);
            clauses.add(new int[] {-output, left});
            clauses.add(new int[] {-output, right});
            clauses.add(new int[] {output, -left, -right});
          }
        }
        solver.newVar(cone.size());
        for (int[] clause : clauses) {
          solver.addClause(new VecInt(clause));
        }
        solver.setTimeoutOnConflicts(CONFLICT_LIMIT);
        if (!solver.isSatisfiable()) {
          return false;
        }
      }
      return true;
    } catch (ContradictionException plainlyFalse) {
      return false;
    } catch (TimeoutException undecided) {
      return true;
    }
  }

  private static int literal(int signal, Map<Integer, Integer> variables, IntList cone) {
    Integer variable = variables.get(Math.abs(signal));
    if (variable == null) {
      cone.add(Math.abs(signal));
      variable = cone.size();
      variables.put(Math.abs(signal), variable);
    }
    return signal < 0 ? -variable : variable;
  }
}
