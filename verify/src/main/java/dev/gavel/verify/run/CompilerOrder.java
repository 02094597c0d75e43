package dev.gavel.verify.run;

import dev.gavel.verify.flat.Step;
import dev.gavel.verify.interpret.Forecast;
import dev.gavel.verify.interpret.Machine;
import dev.gavel.verify.interpret.Outcome;
import java.util.ArrayList;
import java.util.List;

/** Fires the rules that the hardware would, in their logical order. */
public final class CompilerOrder implements Ordering {
  private final Machine machine;
  private final Forecast forecast;
  private final boolean checksConflicts;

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
    machine.powerUp();
    forecast.scheduled().forEach(rule -> machine.fire(rule, List.of()));
    machine.tick();
  }

  @Override
  public List<Outcome> runCycle(boolean explains) {
    List<Step> firing = forecast.scheduled();
    List<Outcome> idle = explains ? forecast.obstacles() : List.of();
    List<Outcome> outcomes = new ArrayList<>();
    for (Step rule : firing) {
      outcomes.add(
          checksConflicts ? machine.attempt(rule, List.of()) : machine.fire(rule, List.of()));
    }
    outcomes.addAll(idle);
    return outcomes;
  }

  @Override
  public boolean isMemoryless() {
    return machine.design().timetable().arbiters().isEmpty();
  }
}
