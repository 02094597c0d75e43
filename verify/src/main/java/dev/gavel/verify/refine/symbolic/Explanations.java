package dev.gavel.verify.refine.symbolic;

import com.microsoft.z3.BitVecExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Model;
import com.microsoft.z3.Solver;
import dev.gavel.ir.expr.Expr;
import dev.gavel.verify.refine.machine.Cell;
import dev.gavel.verify.refine.machine.Label;
import dev.gavel.verify.refine.machine.LimitReached;
import dev.gavel.verify.refine.machine.Machine;
import dev.gavel.verify.refine.machine.Move;
import dev.gavel.verify.refine.machine.Trace;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Searches all the runs of the specification for one that shows a given trace. Arguments are known,
 * so most states are too; wide undefined values stay symbolic. It may find an explanation that is
 * not one, but it misses none.
 */
final class Explanations {
  private static final int MOST_NODES = 20_000;

  /** A step that can show more texts than this is taken to be able to show any. */
  private static final int MOST_OUTCOMES = 32;

  /** Narrow choices are tried value by value, up to this many bits in a step. */
  private static final int MOST_SPLIT_BITS = 4;

  private static final int WIDEST_SPLIT = 2;

  private final Machine spec;
  private final List<Trace.Firing> firings;
  private final Smt smt;
  private final Solver solver;
  private final Set<List<Object>> seen = new HashSet<>();
  private final List<Node> beforeLast = new ArrayList<>();
  private final Queue<Node> open =
      new PriorityQueue<>(
          Comparator.comparingInt((Node node) -> -node.position).thenComparingInt(Node::serial));

  /**
   * The specification, having explained the steps before {@code position}.
   *
   * @param rule the one that led here from the parent, or null for a method
   * @param list which of a {@link Strategy}'s lists that rule belongs in
   */
  private record Node(
      Possibility possibility,
      int position,
      int serial,
      @Nullable Node parent,
      @Nullable Move rule,
      int list) {}

  Explanations(Machine spec, Trace trace, Smt smt) {
    this.spec = spec;
    this.firings = trace.firings();
    this.smt = smt;
    this.solver = smt.z3.mkSimpleSolver();
  }

  /** The rules that explain the trace, as a strategy's lists; null if nothing explains it. */
  @Nullable List<List<Move>> find() {
    State start = State.afterReset(spec, new Chooser.Free(smt), smt);
    open.add(new Node(Possibility.of(start, List.of(), smt), nextVisible(0), 0, null, null, 0));
    while (!open.isEmpty()) {
      Node node = open.remove();
      if (node.position == firings.size()) {
        return lists(node);
      }
      if (node.position == firings.size() - 1) {
        beforeLast.add(node);
      }
      expand(node, firings.get(node.position).label());
    }
    return null;
  }

  /** After {@link #find} has failed: some of what the specification can do as the last step. */
  List<Label> alternatives() {
    Label last = firings.get(firings.size() - 1).label();
    Set<Label> found = new LinkedHashSet<>();
    for (Node node : beforeLast) {
      for (Move move : last.isRule() ? spec.rules() : List.of(spec.method(last.method()))) {
        for (Attempt attempt : attempts(node, move, last)) {
          if (found.size() < MOST_OUTCOMES) {
            outcomes(node, attempt, attempt.enabled()).values().stream()
                .filter(label -> label.isAlternativeTo(last))
                .forEach(found::add);
          }
        }
      }
    }
    return List.copyOf(found);
  }

  /** After {@link #find} has failed: one state that it can be in before the last step. */
  Map<Cell, BigInteger> lastState() {
    Possibility last = beforeLast.get(0).possibility;
    return last.state().cells(List.of(), Objects.requireNonNull(smt.solve(last.facts())), smt);
  }

  private int nextVisible(int from) {
    int position = from;
    while (position < firings.size() && firings.get(position).label().isSilent()) {
      position++;
    }
    return position;
  }

  private void expand(Node node, Label wanted) {
    if (!wanted.isRule()) {
      for (Attempt call : attempts(node, spec.method(wanted.method()), wanted)) {
        BoolExpr returns =
            call.result() == null || wanted.result() == null
                ? smt.yes
                : smt.is(call.result(), wanted.result());
        follow(node, call, smt.and(call.enabled(), returns), wanted);
      }
    }
    for (Move rule : spec.rules()) {
      for (Attempt attempt : attempts(node, rule, wanted)) {
        follow(node, attempt, attempt.enabled(), wanted);
      }
    }
  }

  private void follow(Node node, Attempt attempt, BoolExpr condition, Label wanted) {
    Map<BoolExpr, Label> outcomes = outcomes(node, attempt, condition);
    boolean isCut = outcomes.size() > MOST_OUTCOMES;
    List<BoolExpr> silent = new ArrayList<>();
    List<BoolExpr> shown = new ArrayList<>();
    outcomes.forEach(
        (when, label) -> {
          if (label.isSilent()) {
            silent.add(when);
          } else if (label.equals(wanted)) {
            shown.add(when);
          }
        });
    if (isCut) {
      BoolExpr other = smt.not(smt.anyOf(List.copyOf(outcomes.keySet())));
      if (attempt.move().isRule()) {
        silent.add(other);
      }
      if (attempt.move().isRule() == wanted.isRule()) {
        shown.add(other);
      }
    }
    if (!shown.isEmpty()) {
      BoolExpr when = smt.and(condition, smt.anyOf(shown));
      add(node, attempt, when, nextVisible(node.position + 1), node.position + 1);
    }
    if (!silent.isEmpty()) {
      add(node, attempt, smt.and(condition, smt.anyOf(silent)), node.position, node.position);
    }
  }

  private void add(Node parent, Attempt attempt, BoolExpr when, int position, int list) {
    List<BoolExpr> facts = new ArrayList<>(parent.possibility.facts());
    facts.add(when);
    Possibility next = Possibility.of(attempt.next(), facts, smt);
    if (seen.add(List.of(position, next.key()))) {
      if (seen.size() > MOST_NODES) {
        throw new LimitReached(
            "`" + spec.name() + "` has too many runs to tell whether one explains a mismatch");
      }
      Move rule = attempt.move().isRule() ? attempt.move() : null;
      open.add(new Node(next, position, seen.size(), parent, rule, list));
    }
  }

  /** The labels that an attempt can have, by their conditions; one more than the most if cut. */
  private Map<BoolExpr, Label> outcomes(Node node, Attempt attempt, BoolExpr condition) {
    Map<BoolExpr, Label> found = new LinkedHashMap<>();
    BoolExpr simple = (BoolExpr) condition.simplify();
    if (simple.isFalse()) {
      return found;
    }
    solver.push();
    solver.add(node.possibility.facts().toArray(BoolExpr[]::new));
    solver.add(new BoolExpr[] {simple});
    for (Model model = smt.solve(solver);
        model != null && found.size() <= MOST_OUTCOMES;
        model = smt.solve(solver)) {
      BoolExpr when = attempt.showsAsIn(model, smt);
      found.put(when, attempt.label(model));
      solver.add(new BoolExpr[] {smt.not(when)});
    }
    solver.pop();
    return found;
  }

  private List<Attempt> attempts(Node node, Move move, Label wanted) {
    List<BitVecExpr> arguments = new ArrayList<>();
    for (Expr argument : move.arguments()) {
      arguments.add(smt.number(wanted.arguments().get(arguments.size()), argument.width()));
    }
    List<Expr> narrow = new ArrayList<>();
    int bits = 0;
    for (Expr choice : move.choices()) {
      if (choice.width() <= WIDEST_SPLIT && bits + choice.width() <= MOST_SPLIT_BITS) {
        narrow.add(choice);
        bits += choice.width();
      }
    }
    List<Attempt> attempts = new ArrayList<>();
    for (int packed = 0; packed < 1 << bits; packed++) {
      List<BitVecExpr> values = smt.unpack(packed, narrow);
      List<BitVecExpr> choices = new ArrayList<>();
      for (Expr choice : move.choices()) {
        int index = narrow.indexOf(choice);
        choices.add(index >= 0 ? values.get(index) : node.possibility.unused(choice, smt));
      }
      attempts.add(Attempt.of(move, node.possibility.state(), arguments, choices, smt));
    }
    return attempts;
  }

  private List<List<Move>> lists(Node last) {
    List<List<Move>> lists = new ArrayList<>();
    while (lists.size() <= firings.size()) {
      lists.add(new ArrayList<>());
    }
    for (Node node = last; node != null; node = node.parent) {
      if (node.rule != null) {
        lists.get(node.list).add(0, node.rule);
      }
    }
    return lists;
  }
}
