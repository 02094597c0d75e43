package dev.gavel.verify.validate;

import dev.gavel.ir.diag.ValidationFault;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.flat.Element;
import dev.gavel.verify.flat.FlatDesign;
import dev.gavel.verify.flat.Step;
import dev.gavel.verify.simulate.Bits;
import dev.gavel.verify.simulate.Simulation;
import dev.gavel.verify.tasks.Host;
import dev.gavel.verilog.elaborate.Unit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run: the Verilog takes a cycle, and the interpreter follows. */
final class Lockstep {
  /** Random calls never run out, so without a limit of the user's there is this one. */
  private static final long CYCLES_WITH_CALLS = 1000;

  private final FlatDesign design;
  private final Transcript transcript;
  private final Simulation simulation;
  private final Bench bench;
  private final StateMap state;
  private final Replayer replayer;
  private final List<Watched> rules = new ArrayList<>();
  private final BitSet everFired = new BitSet();
  private long firings;
  private Step.@Nullable Task ending;

  private record Watched(Step rule, Supplier<Bits> willFire) {}

  Lockstep(
      FlatDesign design,
      Unit top,
      Map<String, WrittenModule> modules,
      Host host,
      Predicate<String> output,
      long seed) {
    this.design = design;
    transcript = new Transcript(host, output, modules.keySet());
    simulation = new Simulation(top, transcript);
    ModuleView view = new ModuleView(simulation.top(), modules);
    bench =
        new Bench(
            design, Objects.requireNonNull(modules.get(top.name())).signature(), simulation, seed);
    state = new StateMap(design, view);
    replayer = new Replayer(design, new TaskMatcher(host, transcript, view), state);
    for (Step rule : design.rules()) {
      rules.add(new Watched(rule, view.below(rule.path()).willFire(rule.signal())));
    }
  }

  Validator.Summary run(@Nullable Long cycles) {
    long limit = cycles != null ? cycles : bench.hasMethods() ? CYCLES_WITH_CALLS : Long.MAX_VALUE;
    bench.reset();
    simulation.takeUnknownCondition();
    replayer.reset();
    long done = 0;
    for (boolean goesOn = true; goesOn && done < limit; done++) {
      goesOn = step(done);
    }
    List<String> idle =
        design.steps().stream()
            .filter(step -> !everFired.get(step.index()))
            .map(Step::name)
            .toList();
    return new Validator.Summary(
        done,
        firings,
        replayer.simultaneousCycles(),
        idle,
        state.hidden.stream().map(Element::name).toList(),
        ending);
  }

  /** Runs one cycle, and returns whether another can be any different. */
  private boolean step(long number) {
    String when = "in cycle " + number;
    transcript.begin(number);
    List<Bench.Call> calls = bench.callMethods(when);
    bench.setClock(false);
    List<Step> fired = firedRules(when);
    Map<Integer, List<BigInteger>> arguments = new HashMap<>();
    Map<Integer, Bits> results = new HashMap<>();
    for (Bench.Call call : calls) {
      fired.add(call.method());
      arguments.put(call.method().index(), call.arguments());
      Bits result = bench.resultOf(call.method());
      if (result != null) {
        results.put(call.method().index(), result);
      }
    }
    boolean hasChanged = bench.setClock(true);
    Span unknown = simulation.takeUnknownCondition();
    if (unknown != null) {
      String what = "the condition at " + unknown.file() + ":" + unknown.line();
      throw ValidationFault.UNKNOWN_CONDITION.error(design.span(), when, what);
    }
    ending =
        replayer.replay(
            new Replayer.Cycle(number, fired, arguments, results, transcript.hasEnded()));
    firings += fired.size();
    fired.forEach(step -> everFired.set(step.index()));
    return ending == null
        && transcript.isHeard()
        && (hasChanged || bench.hasMethods() || transcript.hasCalls());
  }

  private List<Step> firedRules(String when) {
    List<Step> fired = new ArrayList<>();
    for (Watched watched : rules) {
      Bits willFire = watched.willFire.get();
      if (!willFire.isKnown()) {
        String what = "whether " + watched.rule + " fires";
        throw ValidationFault.UNKNOWN_CONDITION.error(watched.rule.span(), when, what);
      } else if (willFire.isTrue()) {
        fired.add(watched.rule);
      }
    }
    return fired;
  }
}
