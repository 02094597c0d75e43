package dev.gavel.verify.interpret;

import dev.gavel.ir.diag.RunFault;
import dev.gavel.ir.expr.Expr;
import dev.gavel.verify.flat.FlatDesign;
import dev.gavel.verify.flat.Step;
import dev.gavel.verify.flat.Timetable;
import dev.gavel.verify.interpret.Outcome.Obstacle;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Tells, at the start of a cycle, which rules the compiler's schedule fires and in which order. A
 * more urgent rule may execute later than one that it blocks, so this looks ahead: a guard that
 * reads a wire asks whether the wire's writers will fire. Nothing changes until a {@link Machine}
 * is given the steps.
 */
public final class Forecast {
  private enum Verdict {
    UNKNOWN,
    UNDER_WAY,
    FIRES,
    WAITS
  }

  private final Machine machine;
  private final FlatDesign design;
  private final Timetable timetable;
  private final Evaluator evaluator;
  private final Map<Expr, Step> stepOfLeaf = new HashMap<>();
  private final List<Turns> arbiters = new ArrayList<>();
  private final Map<Integer, Turns> arbiterOfStep = new HashMap<>();
  private final Scoreboard scoreboard;
  private final Verdict[] verdicts;
  private final boolean[] guesses;
  private final BitSet wereGuessed = new BitSet();

  public Forecast(Machine machine) {
    this.machine = machine;
    this.design = machine.design;
    this.timetable = design.timetable();
    this.evaluator = machine.evaluator;
    this.scoreboard = new Scoreboard(timetable);
    this.verdicts = new Verdict[design.steps().size()];
    this.guesses = new boolean[verdicts.length];
    design.steps().forEach(step -> stepOfLeaf.put(timetable.fires().get(step.index()), step));
    for (Timetable.Arbiter arbiter : timetable.arbiters()) {
      Turns turns =
          new Turns(
              arbiter, member -> isReady(step(member.step())) && !evaluator.holds(member.yields()));
      arbiters.add(turns);
      arbiter.members().forEach(member -> arbiterOfStep.put(member.step(), turns));
    }
  }

  /**
   * The rules that fire in this cycle, in logical order, while no method is called. Ask once in
   * each cycle, as this moves the arbiters on.
   */
  public List<Step> scheduled() {
    scoreboard.advance();
    if (machine.cycle() == 0) {
      arbiters.forEach(Turns::reset);
    }
    Arrays.fill(guesses, false);
    for (int round = 0; !decide(); round++) {
      if (round > guesses.length) {
        Step guessed = step(wereGuessed.nextSetBit(0));
        throw RunFault.LOOP.error(guessed.span(), guessed);
      }
    }
    List<Step> order = order();
    if (machine.cycle() >= 0) {
      arbiters.forEach(turns -> turns.advance(member -> fires(step(member.step()))));
      scoreboard.note(order, evaluator, this::reader);
    }
    return order;
  }

  /**
   * A guard can mention a wire that it does not depend on, as a piece of a split rule may. So when
   * a firing seems to depend on itself it is guessed. Returns whether every guess was right.
   */
  private boolean decide() {
    for (Step step : design.steps()) {
      verdicts[step.index()] = step.isRule() ? Verdict.UNKNOWN : Verdict.WAITS;
    }
    wereGuessed.clear();
    arbiters.forEach(Turns::begin);
    evaluator.listenTo(this::signal);
    design.steps().forEach(this::fires);
    boolean isConsistent = true;
    for (int i = wereGuessed.nextSetBit(0); i >= 0; i = wereGuessed.nextSetBit(i + 1)) {
      isConsistent &= guesses[i] == fires(step(i));
      guesses[i] = fires(step(i));
    }
    return isConsistent;
  }

  /** Whether a rule may be waiting only for a pipelined unit in the {@link #scheduled} cycle. */
  public boolean isWaiting() {
    return !scoreboard.isIdle();
  }

  /** The promises that the {@link #scheduled} rules break. Ask before any fires. */
  public List<Timetable.Alarm> alarms() {
    return timetable.alarms().stream().filter(it -> evaluator.holds(it.condition())).toList();
  }

  /**
   * Puts in logical order the steps that something else, such as the Verilog, says fire.
   *
   * @param arguments gives those of each method among them
   */
  public List<Step> arrange(List<Step> firing, Function<Step, List<BigInteger>> arguments) {
    Arrays.fill(verdicts, Verdict.WAITS);
    for (Step step : firing) {
      verdicts[step.index()] = Verdict.FIRES;
      if (!step.isRule()) {
        machine.bind(step, arguments.apply(step));
      }
    }
    evaluator.listenTo(this::signal);
    return order();
  }

  private List<Step> order() {
    List<Step> firing = new ArrayList<>();
    for (int index : timetable.order()) {
      if (fires(step(index))) {
        firing.add(step(index));
      }
    }
    if (timetable.isTotal() || firing.size() < 2) {
      return firing;
    }
    return Interleaving.of(
        firing,
        List.of(
            step -> reader(step).ofGuardAndBody(),
            // No schedule orders the ready signal of a method that is not called.
            this::uses,
            step ->
                new Uses(design, evaluator, step, Uses.Laziness.NONE, use -> true).ofWholeStep()));
  }

  /** Why each other rule was not among the {@link #scheduled} ones. Ask before any fires. */
  public List<Outcome> obstacles() {
    return timetable.order().stream()
        .map(this::step)
        .filter(step -> step.isRule() && !fires(step))
        .<Outcome>map(this::obstacleTo)
        .toList();
  }

  private Obstacle obstacleTo(Step rule) {
    Obstacle unready = Reasons.unready(design, evaluator, rule);
    if (unready != null) {
      return unready;
    }
    for (Timetable.Blocker blocker : timetable.blockers().get(rule.index())) {
      if (evaluator.holds(blocker.fires())) {
        Step own = stepOfLeaf.get(blocker.fires());
        List<Step> callers =
            own != null ? List.of(own) : machine.drivers.stepsDriving(blocker.fires(), this::fires);
        return conflict(rule, blocker.description() + " is more urgent", callers);
      }
    }
    Step winner = step(Objects.requireNonNull(arbiterOfStep.get(rule.index())).winningStep());
    return conflict(rule, "it is the turn of " + winner, List.of(winner));
  }

  private Obstacle conflict(Step rule, String reason, List<Step> rivals) {
    List<Use> others = rivals.stream().flatMap(rival -> uses(rival).stream()).toList();
    String calls = "";
    for (Use own : uses(rule)) {
      for (Use other : others) {
        if (own.element() == other.element() && !own.mayFollow(other)) {
          if (!other.mayFollow(own)) {
            String clash = own.hasCalleeOf(other) ? "both call " + own : own + " excludes " + other;
            return new Obstacle(rule, Outcome.Cause.CONFLICT, reason + ", and " + clash);
          }
          calls = calls.isEmpty() ? ", and " + own + " cannot follow its " + other : calls;
        }
      }
    }
    return new Obstacle(rule, Outcome.Cause.CONFLICT, reason + calls);
  }

  private List<Use> uses(Step step) {
    return reader(step).ofWholeStep();
  }

  private Uses reader(Step step) {
    return new Uses(design, evaluator, step, Uses.Laziness.SOLE_WITNESS, use -> true);
  }

  private Step step(int index) {
    return design.steps().get(index);
  }

  private boolean fires(Step step) {
    int index = step.index();
    if (verdicts[index] == Verdict.UNDER_WAY) {
      wereGuessed.set(index);
      return guesses[index];
    }
    if (verdicts[index] == Verdict.UNKNOWN) {
      verdicts[index] = Verdict.UNDER_WAY;
      verdicts[index] = isReady(step) && !isBlocked(index) ? Verdict.FIRES : Verdict.WAITS;
    }
    return verdicts[index] == Verdict.FIRES;
  }

  private boolean isReady(Step step) {
    return evaluator.holds(step.guard()) && evaluator.holds(step.implicitCondition());
  }

  private boolean isBlocked(int step) {
    for (Timetable.Blocker blocker : timetable.blockers().get(step)) {
      if (evaluator.holds(blocker.fires())) {
        return true;
      }
    }
    Turns turns = arbiters.isEmpty() ? null : arbiterOfStep.get(step);
    return turns != null && turns.holdsBack(step);
  }

  private BigInteger signal(Expr leaf) {
    Step step = stepOfLeaf.get(leaf);
    if (step != null) {
      return fires(step) ? BigInteger.ONE : BigInteger.ZERO;
    }
    if (scoreboard.isAwaiting(leaf)) {
      return BigInteger.ONE;
    }
    BigInteger value = machine.drivers.valueOf(leaf, this::fires);
    return value != null ? value : machine.undriven(leaf);
  }
}
