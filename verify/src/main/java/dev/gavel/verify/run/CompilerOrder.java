package dev.gavel.verify.run;

import dev.gavel.verify.flat.Step;
import dev.gavel.verify.flat.Timetable;
import dev.gavel.verify.interpret.Forecast;
import dev.gavel.verify.interpret.Machine;
import dev.gavel.verify.interpret.Outcome;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Fires the rules that the hardware would, in their logical order. */
public final class CompilerOrder implements Ordering {
  private final Machine machine;
  private final Forecast forecast;
  private final boolean checksConflicts;

  /** Where each step stands in the timetable. */
  private final int[] places;

  /**
   * Starts with the hardware's reset cycle, in which rules can write what has no reset.
   *
   * @param checksConflicts whether the machine may still refuse a rule. If not, it believes a
   *     {@code conflict_free} attribute as the hardware does
   */
  public CompilerOrder(Machine machine, boolean checksConflicts) {
    this.machine = machine;
    this.forecast = new Forecast(machine);
    this.checksConflicts = checksConflicts;
    List<Integer> order = machine.design().timetable().order();
    places = new int[machine.design().steps().size()];
    for (int i = 0; i < order.size(); i++) {
      places[order.get(i)] = i;
    }
    machine.powerUp();
    forecast.scheduled().forEach(rule -> machine.fire(rule, List.of()));
    machine.tick();
  }

  @Override
  public List<Outcome> runCycle(boolean explains) {
    List<Step> firing = forecast.scheduled();
    List<Outcome> idle = explains ? forecast.obstacles() : List.of();
    Deque<Timetable.Alarm> alarms = new ArrayDeque<>(forecast.alarms());
    List<Outcome> outcomes = new ArrayList<>();
    for (int i = 0; i < firing.size(); i++) {
      Step rule = firing.get(i);
      outcomes.add(
          checksConflicts ? machine.attempt(rule, List.of()) : machine.fire(rule, List.of()));
      int next = i + 1 < firing.size() ? places[firing.get(i + 1).index()] : Integer.MAX_VALUE;
      while (!alarms.isEmpty() && alarms.peek().place() <= next && !machine.hasEnded()) {
        outcomes.add(new Outcome.Alarm(rule, alarms.pop().text() + "\n"));
      }
    }
    outcomes.addAll(idle);
    return outcomes;
  }

  @Override
  public boolean isWaiting() {
    return forecast.isWaiting();
  }

  @Override
  public boolean isMemoryless() {
    return machine.design().timetable().arbiters().isEmpty();
  }
}
