package dev.gavel.verify.interpret;

import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.rules.InlinedState;
import dev.gavel.ir.rules.SystemTask;
import dev.gavel.verify.flat.Callee;
import dev.gavel.verify.flat.Element;
import dev.gavel.verify.flat.FlatDesign;
import dev.gavel.verify.flat.Step;
import dev.gavel.verify.interpret.Outcome.Firing;
import dev.gavel.verify.interpret.Outcome.Obstacle;
import dev.gavel.verify.model.Primitive;
import dev.gavel.verify.tasks.Datum;
import dev.gavel.verify.tasks.Host;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The reference interpreter. In each cycle its client offers it steps, one at a time and in any
 * order, and then calls {@link #tick}. A step reads stored state, and what earlier steps passed to
 * wires and the like. That is what they left behind, because a step that could tell the difference
 * is in conflict with them, and is refused. It recurses as deep as the design's expressions.
 */
public final class Machine {
  private static final Set<String> ENDINGS = Set.of("$finish", "$stop", "$fatal");

  final FlatDesign design;
  final Evaluator evaluator;
  final Drivers drivers;
  private final Unspecified unspecified;
  private final Host host;
  private final State state;
  private final CallLog log;
  private final Uses.Laziness laziness;

  /** The values of arguments, inputs and task results. */
  private final Map<Expr, BigInteger> given = new HashMap<>();

  /** What the steps of this cycle have put on the elements' ports. */
  private final Map<Expr, BigInteger> ports = new HashMap<>();

  private final BitSet called = new BitSet();
  private final BitSet freeRunning = new BitSet();
  private @Nullable Step current;
  private long cycle;
  private long tasksRun;
  private boolean isInReset;

  /** The paths of the modules whose tasks have ended the simulation in this cycle. */
  private final Set<List<String>> ended = new HashSet<>();

  /**
   * Starts in the state that a reset leaves.
   *
   * @param isStrict whether a method that has ports may be called only once in a cycle, and both
   *     operands of {@code &&} and {@code ||} are always read
   */
  public Machine(FlatDesign design, Unspecified unspecified, Host host, boolean isStrict) {
    this.design = design;
    this.unspecified = unspecified;
    this.host = host;
    this.state = new State(design);
    this.evaluator = new Evaluator(design, state, unspecified);
    this.drivers = new Drivers(design, evaluator);
    this.log = new CallLog(isStrict);
    this.laziness = isStrict ? Uses.Laziness.NONE : Uses.Laziness.WITNESS;
    for (Element element : design.elements()) {
      freeRunning.set(element.index(), element.primitive().kind() == Primitive.Kind.BLOCK_RAM);
    }
    reset();
  }

  public FlatDesign design() {
    return design;
  }

  /** To be changed only between cycles. */
  public State state() {
    return state;
  }

  /** The number of the current cycle; the first after the reset is 0. */
  public long cycle() {
    return cycle;
  }

  /** Whether a task has ended the simulation in this cycle; no later task of its module runs. */
  public boolean hasEnded() {
    return !ended.isEmpty();
  }

  /** How many tasks it has handed to its host. */
  public long tasksRun() {
    return tasksRun;
  }

  /** Starts again, with what has no reset unspecified and the memories as their files have them. */
  public void reset() {
    abandonCycle();
    cycle = 0;
    for (Element element : design.elements()) {
      for (Primitive.Variable variable : element.primitive().variables()) {
        Expr reset = resetOf(element, variable);
        state.set(variable, evaluator.value(reset != null ? reset : variable.initial()));
      }
      for (Primitive.Memory memory : element.primitive().memories()) {
        state.setWords(
            memory,
            memory.file() == null ? Map.of() : host.load(memory, element.instance().span()));
      }
    }
  }

  /**
   * Makes the current cycle the one in which the reset is applied, as hardware has it: state is not
   * yet reset, steps can change what has no reset, and no task runs. Cycle 0 follows.
   */
  public void powerUp() {
    reset();
    for (Element element : design.elements()) {
      if (!InlinedState.resetsAsynchronously(element.instance().signature())) {
        for (Primitive.Variable variable : element.primitive().variables()) {
          state.set(variable, evaluator.value(variable.initial()));
        }
      }
    }
    cycle = -1;
    isInReset = true;
    listen(null);
  }

  private static @Nullable Expr resetOf(Element element, Primitive.Variable variable) {
    return element.isReset() ? variable.reset() : null;
  }

  /** Gives a value to one of {@link FlatDesign#inputs()}, or to a method's argument. */
  public void give(Expr leaf, BigInteger value) {
    given.put(leaf, value);
    listen(current);
  }

  /** The value of an expression of the design, after the steps so far. */
  public BigInteger evaluate(Expr expr) {
    listen(null);
    return evaluator.value(expr);
  }

  /** What the steps so far have put on an element's port; null if nothing. */
  public @Nullable BigInteger port(Expr leaf) {
    return ports.get(leaf);
  }

  /** Fires a step if it is ready and in conflict with none that this cycle has let fire. */
  public Outcome attempt(Step step, List<BigInteger> arguments) {
    Firing firing = tryFire(step, arguments);
    if (firing != null) {
      return firing;
    }
    Obstacle unready = unready(step, arguments);
    CallLog.Clash clash =
        log.clashOf(unready == null ? uses(step).ofWholeStep() : uses(step).ofGuard());
    if (clash != null) {
      return new Obstacle(step, Outcome.Cause.CONFLICT, clash.describe());
    }
    return Objects.requireNonNull(unready);
  }

  /** As {@link #attempt}, but returns null rather than spend time on the reason. */
  public @Nullable Firing tryFire(Step step, List<BigInteger> arguments) {
    begin(step, arguments);
    if (!evaluator.holds(step.guard()) || !evaluator.holds(step.implicitCondition())) {
      return null;
    }
    List<Use> uses = uses(step).ofWholeStep();
    if (log.clashOf(uses) != null) {
      return null;
    }
    Firing firing = perform(step);
    // The results of tasks were not known before, and may have chosen other branches.
    boolean hasResults = step.tasks().stream().anyMatch(task -> task.task().result() != null);
    log.add(hasResults ? uses(step).ofWholeStep() : uses);
    latch(step);
    return firing;
  }

  /** Why a step's guard or implicit condition is false; null if they hold. */
  public @Nullable Obstacle unready(Step step, List<BigInteger> arguments) {
    begin(step, arguments);
    return Reasons.unready(design, evaluator, step);
  }

  /** Fires a step without asking whether it may, and without logging its calls. */
  public Firing fire(Step step, List<BigInteger> arguments) {
    begin(step, arguments);
    Firing firing = perform(step);
    latch(step);
    return firing;
  }

  void bind(Step step, List<BigInteger> arguments) {
    for (int i = 0; i < step.arguments().size(); i++) {
      given.put(step.arguments().get(i).expr(), arguments.get(i));
    }
  }

  private void begin(Step step, List<BigInteger> arguments) {
    bind(step, arguments);
    listen(step);
  }

  private Uses uses(Step step) {
    return new Uses(design, evaluator, step, laziness, log::allows);
  }

  private Firing perform(Step step) {
    List<Outcome.Printed> output = new ArrayList<>();
    Step.Task ending = null;
    for (Step.Task task : step.tasks()) {
      if (!isInReset && !ended.contains(task.path()) && evaluator.allHold(task.conditions())) {
        if (ENDINGS.contains(task.task().name())) {
          ended.add(task.path());
          ending = task;
        } else {
          run(task, output);
        }
      }
    }
    BigInteger result = step.result() == null ? null : evaluator.value(step.result().expr());
    return new Firing(step, result, output, ending);
  }

  private void run(Step.Task site, List<Outcome.Printed> output) {
    tasksRun++;
    SystemTask task = site.task();
    List<Datum> arguments = new ArrayList<>();
    for (SystemTask.Argument argument : task.arguments()) {
      arguments.add(evaluator.datum(argument.value(), argument.signed()));
    }
    StringBuilder text = new StringBuilder();
    BigInteger result =
        host.run(new Host.Call(task.name(), arguments, site.path(), cycle, task.span()), text);
    if (!text.isEmpty()) {
      output.add(new Outcome.Printed(site, text.toString()));
    }
    if (task.result() != null) {
      give(task.result(), BitVectors.truncate(result, task.result().width()));
    }
  }

  /** All the step's arguments are computed before any reaches a port. */
  private void latch(Step step) {
    List<Map.Entry<Expr, BigInteger>> driven = new ArrayList<>();
    for (Step.Call call : step.calls()) {
      if (evaluator.allHold(call.conditions())) {
        called.set(call.callee().element().index());
        if (call.callee().enable() != null) {
          driven.add(Map.entry(call.callee().enable(), BigInteger.ONE));
        }
        for (int i = 0; i < call.arguments().size(); i++) {
          driven.add(
              Map.entry(
                  call.callee().arguments().get(i), evaluator.value(call.arguments().get(i))));
        }
      }
    }
    driven.forEach(entry -> ports.put(entry.getKey(), entry.getValue()));
  }

  /**
   * Lets those elements that {@code step} has just called, and that {@code when} accepts, do at
   * once what it asked. Later steps of the cycle then read what it left, with no need for the log.
   */
  public Tick commit(Step step, Predicate<Element> when) {
    listen(null);
    Tick tick = new Tick(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    List<Callee> callees =
        step.calls().stream().map(Step.Call::callee).filter(it -> when.test(it.element())).toList();
    for (Callee callee : callees) {
      if (called.get(callee.element().index())) {
        called.clear(callee.element().index());
        foresee(callee.element(), tick);
      }
    }
    for (Callee callee : callees) {
      ports.remove(callee.enable());
      callee.arguments().forEach(ports::remove);
    }
    store(tick);
    listen(null);
    return tick;
  }

  /** Ends the cycle: each element does what its calls have asked of it. */
  public Tick tick() {
    listen(null);
    Tick tick = new Tick(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    called.or(freeRunning);
    if (isInReset) {
      called.set(0, design.elements().size());
    }
    called.stream().forEach(index -> foresee(design.elements().get(index), tick));
    store(tick);
    abandonCycle();
    cycle++;
    return tick;
  }

  private void store(Tick tick) {
    tick.changes().forEach(change -> state.set(change.variable(), change.after()));
    tick.writes().forEach(write -> state.setWord(write.memory(), write.address(), write.after()));
  }

  private void foresee(Element element, Tick tick) {
    Primitive primitive = element.primitive();
    for (Primitive.Draw draw : primitive.draws()) {
      if (!(isInReset && element.isReset()) && evaluator.holds(draw.enable())) {
        tasksRun++;
        Host.Call call =
            new Host.Call("$random", List.of(), element.path(), cycle, element.instance().span());
        give(draw.result(), host.run(call, new StringBuilder()));
      }
    }
    for (Primitive.Variable variable : primitive.changeable(state::get)) {
      Expr reset = isInReset ? resetOf(element, variable) : null;
      BigInteger before = state.get(variable);
      BigInteger after = evaluator.value(reset != null ? reset : variable.next());
      if (!after.equals(before)) {
        tick.changes().add(new Tick.Change(element, variable, before, after));
      }
    }
    for (Primitive.Store store : primitive.stores()) {
      BigInteger address =
          evaluator.holds(store.enable()) ? evaluator.value(store.address()) : null;
      if (address != null && store.memory().has(address)) {
        BigInteger before = evaluator.word(store.memory(), address);
        BigInteger after = evaluator.value(store.data());
        tick.writes().add(new Tick.Write(element, store.memory(), address, before, after));
      }
    }
    for (Primitive.Misuse misuse : primitive.misuses()) {
      if (evaluator.holds(misuse.condition())) {
        tick.misuses().add(new Tick.Misuse(element, misuse.message()));
      }
    }
  }

  /** Takes back the last {@link #tick}, which returned this, so that its cycle can be run again. */
  public void undo(Tick tick) {
    tick.changes().forEach(change -> state.set(change.variable(), change.before()));
    tick.writes().forEach(write -> state.setWord(write.memory(), write.address(), write.before()));
    abandonCycle();
    cycle--;
  }

  /** Forgets the calls of the steps since the last tick. What their tasks did stays done. */
  public void abandonCycle() {
    ports.clear();
    called.clear();
    log.clear();
    isInReset = false;
    ended.clear();
    evaluator.forget();
    listen(null);
  }

  private void listen(@Nullable Step step) {
    current = step;
    evaluator.listenTo(this::signal);
  }

  private BigInteger signal(Expr leaf) {
    Step step = current;
    // Only a wire can be set and read by one step.
    BigInteger value =
        step != null && drivers.isWire(leaf)
            ? drivers.valueOf(leaf, driver -> driver.index() == step.index())
            : null;
    value = value != null ? value : ports.get(leaf);
    return value != null ? value : undriven(leaf);
  }

  /** The value of a signal that no step of the cycle drives. */
  BigInteger undriven(Expr leaf) {
    if (leaf.op() == Op.NET) {
      return isInReset && leaf.equals(design.inReset()) ? BigInteger.ONE : BigInteger.ZERO;
    }
    if (drivers.isEnable(leaf)) {
      return BigInteger.ZERO;
    }
    BigInteger value = given.get(leaf);
    return value != null ? value : unspecified.valueOf(leaf);
  }
}
