package dev.gavel.verify.run;

import dev.gavel.verify.interpret.Outcome;
import dev.gavel.verify.interpret.Tick;
import dev.gavel.verify.tasks.StandardHost;
import java.util.List;
import java.util.function.Consumer;

/** Passes on what the design prints, and the warnings that its FIFOs' Verilog would print. */
public final class Transcript implements Recorder {
  private final Consumer<String> out;
  private boolean hasEnded;

  public Transcript(Consumer<String> out) {
    this.out = out;
  }

  @Override
  public void rulesRan(long cycle, List<Outcome> outcomes) {
    for (Outcome outcome : outcomes) {
      if (outcome instanceof Outcome.Firing firing) {
        firing.output().forEach(printed -> out.accept(printed.text()));
        hasEnded |= firing.ending() != null;
      }
    }
  }

  @Override
  public void ticked(Tick tick) {
    for (Tick.Misuse misuse : hasEnded ? List.<Tick.Misuse>of() : tick.misuses()) {
      out.accept(
          "Warning: %s: %s.error_checks -- %s\n"
              .formatted(
                  misuse.element().instance().signature().name(),
                  StandardHost.scopeOf(List.of(misuse.element().name())),
                  misuse.message()));
    }
  }
}
