package dev.gavel.scheduler.rate;

import dev.gavel.ir.rules.InlinedState;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Arbiter;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Plan;
import dev.gavel.scheduler.model.Use;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Predicts how often each activity of a schedule fires, treating firings as a fluid. An activity
 * gets the cycles in which it is ready, less those that its rivals take; an arbiter divides by
 * shares; queues and wires feed back, and all is repeated until nothing changes.
 */
final class FluidModel {
  private static final int MOST_ROUNDS = 2000;
  private static final double SETTLED = 1e-5;

  /** The part of the way to its new value that a wire's rate goes in each round. */
  private static final double WIRE_DAMPING = 0.5;

  private final Plan plan;
  private final Design design;
  private final GuardRates guards;
  private final Queues queues;
  private final Competition competition;
  private final List<OptionalDouble> measured = new ArrayList<>();

  /** Single activities, and the members of each arbiter together, most urgent first. */
  private final List<List<Integer>> turns = new ArrayList<>();

  private final double[] ready;
  private final double[] rates;
  private long work;

  /** Only the cycles count in which the register called {@code flag}, if there is one, is set. */
  FluidModel(Plan plan, Profile profile, @Nullable String flag) {
    this.plan = plan;
    this.design = plan.design();
    this.guards = new GuardRates(design, flag);
    this.queues = new Queues(plan);
    this.competition = new Competition(plan);
    this.ready = new double[design.size()];
    this.rates = new double[design.size()];
    for (int activity = 0; activity < design.size(); activity++) {
      measured.add(measure(profile, activity, flag));
    }
    Map<Integer, List<Integer>> seated = new HashMap<>();
    for (Arbiter arbiter : plan.arbiters()) {
      arbiter.activities().forEach(member -> seated.put(member, arbiter.activities()));
    }
    for (int activity : plan.schedule().urgency()) {
      List<Integer> turn = seated.getOrDefault(activity, List.of(activity));
      if (turn.get(0) == activity) {
        turns.add(turn);
      }
    }
  }

  /** Full and empty queues are an effect of the profiled schedule, so those cycles are left out. */
  private OptionalDouble measure(Profile profile, int index, @Nullable String flag) {
    Activity activity = design.activity(index);
    List<String> given = new ArrayList<>(queues.statusPorts(index));
    if (flag != null) {
      given.add(flag);
    }
    if (activity.isMethod()) {
      return profile.rate("WILL_FIRE_" + activity.name(), given);
    }
    OptionalDouble own = profile.rate("CAN_FIRE_" + activity.signalName(), given);
    return own.isPresent() || activity.isPiece()
        ? own
        : profile.rate("CAN_FIRE_RL_" + Candidate.ruleOf(activity), given);
  }

  /** A measure of the time spent so far. */
  long work() {
    return work;
  }

  /** Returns the firings per cycle of each activity, given each one's shares at its arbiter. */
  double[] solve(IntToDoubleFunction shares) {
    Arrays.fill(rates, 0);
    queues.reset();
    Map<String, Double> wires = new HashMap<>();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      guards.assume(wire -> wires.getOrDefault(wire, 0.0));
      double[] before = rates.clone();
      for (int activity = 0; activity < ready.length; activity++) {
        ready[activity] = Math.min(demand(activity), queues.limit(activity, guards));
      }
      for (List<Integer> turn : turns) {
        divide(turn, shares);
      }
      double change = Math.max(queues.advance(rates, guards), advance(wires));
      for (int activity = 0; activity < rates.length; activity++) {
        change = Math.max(change, Math.abs(rates[activity] - before[activity]));
      }
      if (change < SETTLED) {
        break;
      }
    }
    return rates.clone();
  }

  private double demand(int index) {
    Activity activity = design.activity(index);
    if (measured.get(index).isPresent()) {
      return measured.get(index).getAsDouble();
    }
    boolean awaitsCaller =
        activity.method() != null && activity.method().signature().enable() != null;
    return Math.min(guards.of(activity.guard()), awaitsCaller ? GuardRates.UNKNOWN : 1);
  }

  /**
   * Raises the rates of the members together, each in proportion to its shares. A member stops when
   * it has all the cycles that it can use, and the others go on.
   */
  private void divide(List<Integer> members, IntToDoubleFunction shares) {
    List<Integer> rising = new ArrayList<>(members);
    double level = 0;
    while (!rising.isEmpty()) {
      int first = 0;
      double lowest = Double.POSITIVE_INFINITY;
      for (int i = 0; i < rising.size(); i++) {
        double limit = limit(rising.get(i), rising, shares);
        if (limit < lowest) {
          lowest = limit;
          first = i;
        }
      }
      level = Math.max(level, lowest);
      int stopped = rising.remove(first);
      rates[stopped] = level * shares.applyAsDouble(stopped);
    }
  }

  /**
   * The firings per share at which {@code member} and its rivals fill the cycles it is ready in.
   */
  private double limit(int member, List<Integer> rising, IntToDoubleFunction shares) {
    double limit = Double.POSITIVE_INFINITY;
    for (List<Competition.Rival> group : competition.of(member)) {
      double free = ready[member];
      double claims = shares.applyAsDouble(member);
      for (Competition.Rival rival : group) {
        double coincidence = rival.coincidence(ready, member);
        if (rising.contains(rival.activity())) {
          claims += coincidence * shares.applyAsDouble(rival.activity());
        } else {
          free -= coincidence * rates[rival.activity()];
        }
      }
      work += 1 + (long) group.size() * rising.size();
      limit = Math.min(limit, free / claims);
    }
    return limit;
  }

  /** Moves each wire's rate toward that of its writers, and returns the largest change. */
  private double advance(Map<String, Double> wires) {
    Map<String, Double> written = new HashMap<>();
    for (int activity = 0; activity < rates.length; activity++) {
      for (Use call : plan.usage().effects(activity).actions()) {
        String instance = call.method().instance();
        if (InlinedState.of(design.instance(instance).signature()) == InlinedState.WIRE) {
          written.merge(instance, rates[activity] * guards.of(call.condition()), Double::sum);
        }
      }
    }
    double largest = 0;
    for (Map.Entry<String, Double> wire : written.entrySet()) {
      double step = Math.min(1, wire.getValue()) - wires.getOrDefault(wire.getKey(), 0.0);
      wires.merge(wire.getKey(), WIRE_DAMPING * step, Double::sum);
      largest = Math.max(largest, Math.abs(step));
    }
    return largest;
  }
}
