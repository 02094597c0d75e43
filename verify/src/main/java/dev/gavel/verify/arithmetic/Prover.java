package dev.gavel.verify.arithmetic;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Statistics;
import com.microsoft.z3.Status;
import java.math.BigInteger;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decides conditions on integers, within a limit for each question. Z3 is loaded on first need.
 * Answers are remembered.
 */
public final class Prover implements AutoCloseable {
  /**
   * The limit is counted in Z3's own steps, at about this many to the millisecond, so that answers
   * hardly depend on the machine's load. The clock is only a backstop.
   */
  private static final int STEPS_PER_MILLISECOND = 500;

  private static final int CLOCK_SLACK = 20;

  /** How often a model with a wrong power of two is corrected. */
  private static final int MAX_CORRECTIONS = 12;

  /** After this many questions that met the limit, the rest get a tenth of it. */
  private static final int PATIENCE = 4;

  /** Witnesses are first looked for among costs up to this, where they are quickly found. */
  private static final int SMALL_COST = 32;

  /** What it takes to state one part of a term. */
  private static final int STEPS_PER_PART = 20;

  private static final int SMALL_SIZE = 80;
  private static final int MAX_SIZE = 20_000;

  private final long milliseconds;
  private final Map<Term, Answer> answers = new HashMap<>();
  private int failures;
  private long inForce;
  private long stepsLeft = Long.MAX_VALUE;
  private int stepsSeen;
  private @Nullable Context context;
  private @Nullable Solver solver;

  public Prover(Duration limit) {
    this.milliseconds = Math.max(1, limit.toMillis());
  }

  /** Whether the condition is known to hold for all values of its variables. */
  public boolean proves(Term condition) {
    return satisfy(condition.not()) instanceof Answer.Never;
  }

  /** Looks for values that make the condition true. */
  public Answer satisfy(Term condition) {
    if (condition.isFalse()) {
      return new Answer.Never();
    }
    if (condition.isTrue()) {
      return new Answer.Example(new Model(Map.of()));
    }
    return answers.computeIfAbsent(condition, this::solve);
  }

  /**
   * Like {@link #satisfy}, and makes each cost in turn as small as the solver can. Costs must not
   * be negative.
   */
  public Answer smallest(Term condition, List<Term> costs) {
    Term isSmall =
        costs.stream()
            .map(cost -> cost.atMost(cost.terms().number(SMALL_COST)))
            .reduce(condition, Term::and);
    Answer first = satisfy(isSmall) instanceof Answer.Example small ? small : satisfy(condition);
    if (!(first instanceof Answer.Example example)) {
      return first;
    }
    Model best = example.model();
    Term settled = condition;
    for (Term cost : costs) {
      best = lower(settled, cost, best);
      settled = settled.and(cost.atMost(best.evaluate(cost)));
    }
    return new Answer.Example(best);
  }

  /** Gallops up from zero, since most witnesses are small, and then bisects. */
  private Model lower(Term condition, Term cost, Model start) {
    Model best = start;
    BigInteger low = BigInteger.ZERO;
    for (Term high = best.evaluate(cost); high.isNumber() && low.compareTo(high.value()) < 0; ) {
      BigInteger probe = low.shiftLeft(1).min(low.add(high.value()).shiftRight(1));
      Term bound = cost.atMost(cost.terms().number(probe));
      if (satisfy(condition.and(bound)) instanceof Answer.Example better) {
        best = better.model();
        high = best.evaluate(cost);
      } else {
        low = probe.add(BigInteger.ONE);
      }
    }
    return best;
  }

  /**
   * Starts afresh, as for another table of terms. Once the work since then comes to {@code
   * questions} times the limit, only very small questions are still put to the solver.
   */
  public void restart(int questions) {
    answers.clear();
    failures = 0;
    stepsLeft = questions * milliseconds * STEPS_PER_MILLISECOND;
  }

  /** Whether the work allowed by {@link #restart} has been done. */
  public boolean isSpent() {
    return stepsLeft <= 0;
  }

  private Answer solve(Term condition) {
    int size = condition.size();
    stepsLeft -= (long) size * STEPS_PER_PART;
    if (size > (isSpent() ? SMALL_SIZE : MAX_SIZE)) {
      return new Answer.Unknown();
    }
    if (context == null || solver == null) {
      context = new Context();
      solver = context.mkSimpleSolver();
    }
    long allowed =
        failures < PATIENCE && !isSpent() ? milliseconds : Math.max(1, milliseconds / 10);
    if (allowed != inForce) {
      inForce = allowed;
      Params limits = context.mkParams();
      limits.add("rlimit", saturated(allowed * STEPS_PER_MILLISECOND));
      limits.add("timeout", saturated(allowed * CLOCK_SLACK));
      solver.setParameters(limits);
    }
    solver.push();
    try {
      Answer answer = solve(context, solver, condition);
      Statistics.Entry steps = solver.getStatistics().get("rlimit count");
      int seen = steps == null ? stepsSeen : steps.getUIntValue();
      stepsLeft -= seen - stepsSeen;
      stepsSeen = seen;
      failures += answer instanceof Answer.Unknown ? 1 : 0;
      return answer;
    } finally {
      solver.pop();
    }
  }

  private static Answer solve(Context z3, Solver solver, Term condition) {
    Encoding encoding = new Encoding(z3, fact -> solver.add(new BoolExpr[] {fact}));
    encoding.state(condition);
    for (int round = 0; round < MAX_CORRECTIONS; round++) {
      Status status = solver.check();
      if (status != Status.SATISFIABLE) {
        return status == Status.UNSATISFIABLE ? new Answer.Never() : new Answer.Unknown();
      }
      com.microsoft.z3.Model found = solver.getModel();
      Model model = encoding.read(found);
      if (model.evaluate(condition).isTrue()) {
        return new Answer.Example(model);
      }
      if (!encoding.correct(found)) {
        break;
      }
    }
    return new Answer.Unknown();
  }

  private static int saturated(long value) {
    return (int) Math.min(value, Integer.MAX_VALUE);
  }

  @Override
  public void close() {
    if (context != null) {
      context.close();
      context = null;
      inForce = 0;
      stepsSeen = 0;
    }
  }
}
