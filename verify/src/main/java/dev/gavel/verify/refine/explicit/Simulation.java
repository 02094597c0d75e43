package dev.gavel.verify.refine.explicit;

import dev.gavel.verify.refine.machine.Budget;
import dev.gavel.verify.refine.machine.Finding;
import dev.gavel.verify.refine.machine.Trace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Looks for a simulation among the reachable pairs of states. Each step of the implementation from
 * a pair is a duty, which rests on one answer of the specification at a time. When the pair that an
 * answer leads to is deleted, the duty moves to the next answer, and when none is left its own pair
 * is deleted. The pairs that stay are the relation.
 */
final class Simulation {
  private static final int NONE = -1;

  private final Spaces spaces;
  private final Budget budget;
  private final Ints starts;
  private final Ints specStarts;
  private final Map<Ints, Ints> answers = new HashMap<>();
  private long answerCount;

  private final Numbering<Ints> pairs = new Numbering<>();
  private final Ints firstDependant = new Ints();
  private final Ints deletedAt = new Ints();
  private final Ints unanswered = new Ints();
  private int deletions;

  /** A duty is its pair and its edge; that of a reset has no pair, and a start for its edge. */
  private final Ints owner = new Ints();

  private final Ints edge = new Ints();
  private final Ints tried = new Ints();
  private final Ints nextDependant = new Ints();
  private final Deque<Integer> unsupported = new ArrayDeque<>();
  private int failedStart = NONE;

  Simulation(Spaces spaces, Budget budget) {
    this.spaces = spaces;
    this.budget = budget;
    this.starts = spaces.impl.initial();
    this.specStarts = spaces.closure(spaces.spec.initial());
  }

  boolean exists() {
    for (int start = 0; start < starts.size() && failedStart == NONE; start++) {
      addDuty(NONE, start);
    }
    for (int pair = 0; pair < pairs.size() && failedStart == NONE; pair++) {
      expand(pair);
    }
    return failedStart == NONE;
  }

  private void expand(int pair) {
    budget.checkTime();
    Edges steps = stepsOf(pair);
    for (int i = 0; i < steps.size(); i++) {
      if (answer(specOf(pair), steps.label(i), 0) == NONE) {
        delete(pair, i);
        settle();
        return;
      }
    }
    for (int i = 0; i < steps.size() && isAlive(pair); i++) {
      if (!spaces.isValueMethod(steps.label(i))) {
        addDuty(pair, i);
      }
    }
  }

  private void addDuty(int pair, int step) {
    unsupported.add(owner.size());
    owner.add(pair);
    edge.add(step);
    tried.add(0);
    nextDependant.add(NONE);
    budget.checkStates(owner.size() / StateSpace.STEPS_PER_STATE);
    settle();
  }

  private void settle() {
    while (!unsupported.isEmpty()) {
      int duty = unsupported.remove();
      int pair = owner.get(duty);
      if ((pair == NONE || isAlive(pair)) && !support(duty)) {
        delete(pair, edge.get(duty));
      }
    }
  }

  private boolean support(int duty) {
    for (int n = tried.get(duty); ; n++) {
      int next = pairAfter(owner.get(duty), edge.get(duty), n);
      if (next == NONE) {
        return false;
      }
      if (isAlive(next)) {
        tried.set(duty, n + 1);
        nextDependant.set(duty, firstDependant.get(next));
        firstDependant.set(next, duty);
        return true;
      }
    }
  }

  private void delete(int pair, int step) {
    if (pair == NONE) {
      failedStart = step;
      return;
    }
    deletedAt.set(pair, deletions++);
    unanswered.set(pair, step);
    for (int duty = firstDependant.get(pair); duty != NONE; duty = nextDependant.get(duty)) {
      unsupported.add(duty);
    }
  }

  /** The pair that the {@code n}th answer to a duty leads to. */
  private int pairAfter(int pair, int step, int n) {
    if (pair == NONE) {
      return n < specStarts.size() ? number(starts.get(step), specStarts.get(n)) : NONE;
    }
    Edges steps = stepsOf(pair);
    int spec = answer(specOf(pair), steps.label(step), n);
    return spec == NONE ? NONE : number(steps.target(step), spec);
  }

  private int number(int impl, int spec) {
    int pair = pairs.number(new Ints(impl, spec));
    if (pair == deletedAt.size()) {
      budget.checkStates(pairs.size());
      firstDependant.add(NONE);
      deletedAt.add(NONE);
      unanswered.add(NONE);
    }
    return pair;
  }

  /** The {@code n}th state in which the specification can end its answer to a step. */
  private int answer(int spec, int label, int n) {
    boolean isRule = spaces.labels.get(label).isRule();
    Ints direct = label == Spaces.SILENT ? new Ints(spec) : spaces.step(new Ints(spec), label);
    // Most first answers hold, and need no search through the silent rules.
    if (n == 0 && (direct.size() > 0 || !isRule)) {
      return direct.size() > 0 ? direct.get(0) : NONE;
    }
    Ints key = new Ints(spec, label);
    Ints all = answers.get(key);
    if (all == null) {
      boolean prints = isRule && label != Spaces.SILENT;
      all = spaces.closure(prints ? spaces.step(spaces.closure(new Ints(spec)), label) : direct);
      answers.put(key, all);
      answerCount += all.size();
      budget.checkStates(answerCount / StateSpace.STEPS_PER_STATE);
    }
    return n < all.size() ? all.get(n) : NONE;
  }

  /** After a failure: the run that beats the specification although it holds out longest. */
  Finding.Stuck stuck() {
    List<Trace.Firing> firings = new ArrayList<>();
    int pair = lastToGo(NONE, failedStart);
    while (true) {
      int step = unanswered.get(pair);
      int label = stepsOf(pair).label(step);
      firings.add(spaces.impl.firing(pairs.get(pair).get(0), step));
      int next = lastToGo(pair, step);
      if (next == NONE) {
        Ints here = new Ints(specOf(pair));
        return new Finding.Stuck(
            new Trace(spaces.impl.cells(starts.get(failedStart)), firings),
            spaces.spec.cells(specOf(pair)),
            spaces.alternatives(
                spaces.labels.get(label).isRule() ? spaces.closure(here) : here, label));
      }
      pair = next;
    }
  }

  private int lastToGo(int pair, int step) {
    int last = NONE;
    for (int n = 0; pairAfter(pair, step, n) != NONE; n++) {
      int next = pairAfter(pair, step, n);
      if (last == NONE || deletedAt.get(next) > deletedAt.get(last)) {
        last = next;
      }
    }
    return last;
  }

  private boolean isAlive(int pair) {
    return deletedAt.get(pair) == NONE;
  }

  private Edges stepsOf(int pair) {
    return spaces.impl.from(pairs.get(pair).get(0));
  }

  private int specOf(int pair) {
    return pairs.get(pair).get(1);
  }
}
