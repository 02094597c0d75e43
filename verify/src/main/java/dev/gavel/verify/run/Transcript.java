package dev.gavel.verify.run;

import dev.gavel.verify.flat.Element;
import dev.gavel.verify.flat.FlatDesign;
import dev.gavel.verify.interpret.Outcome;
import dev.gavel.verify.interpret.Tick;
import dev.gavel.verify.tasks.StandardHost;
import java.util.List;
import java.util.function.Consumer;

/** Passes on what the design prints, and the warnings that its FIFOs' Verilog would print. */
public final class Transcript implements Recorder {
  private final Consumer<String> out;
  private boolean hasEnded;

  public Transcript(FlatDesign design, Consumer<String> out) {
    this.out = out;
    for (Element element : design.elements()) {
      for (String remark : element.primitive().remarks()) {
        warn("Warning ", element, "parameter_assertions", remark);
      }
    }
  }

  @Override
  public void rulesRan(long cycle, List<Outcome> outcomes) {
    for (Outcome outcome : outcomes) {
      if (hasEnded) {
        break;
      }
      if (outcome instanceof Outcome.Firing firing) {
        firing.output().forEach(printed -> out.accept(printed.text()));
        hasEnded = firing.ending() != null;
      } else if (outcome instanceof Outcome.Alarm alarm) {
        out.accept(alarm.text());
      }
    }
  }

  @Override
  public void ticked(Tick tick) {
    if (!hasEnded) {
      tick.misuses().forEach(it -> warn("Warning: ", it.element(), "error_checks", it.message()));
    }
  }

  private void warn(String prefix, Element element, String block, String message) {
    String module = element.instance().signature().name();
    String scope = StandardHost.scopeOf(List.of(element.name(), block));
    out.accept(prefix + module + ": " + scope + " -- " + message + "\n");
  }
}
