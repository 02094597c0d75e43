package dev.gavel.regress.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.driver.build.DeepStack;
import dev.gavel.driver.run.Hierarchies;
import dev.gavel.verify.flat.FlatDesign;
import dev.gavel.verify.flat.Flatten;
import dev.gavel.verify.interpret.Machine;
import dev.gavel.verify.interpret.Outcome;
import dev.gavel.verify.interpret.Unspecified;
import dev.gavel.verify.run.CompilerOrder;
import dev.gavel.verify.run.Ordering;
import dev.gavel.verify.tasks.StandardHost;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Validation takes its firings from the Verilog. Left to work them out, the interpreter fires as
 * many rules of a random design, and prints the same lines.
 */
class ForecastAgreesTest {
  private static final int DESIGNS = Integer.getInteger("gavel.forecasts", 40);

  @TempDir Path folder;

  @Test
  void onRandomDesigns() {
    assertThat(DeepStack.call(this::disagreements)).isEmpty();
  }

  private List<String> disagreements() {
    Laboratory laboratory = new Laboratory(folder);
    List<String> found = new ArrayList<>();
    int compared = 0;
    for (long seed = 0; seed < DESIGNS; seed++) {
      RandomDesign random = RandomDesign.of(seed);
      if (!random.flags().contains("-unspecified-to")
          && laboratory.examine(random) instanceof Laboratory.Agrees verilog) {
        FlatDesign design = Flatten.run(Hierarchies.of(verilog.design().modules()));
        if (design.methods().isEmpty() && !startsUnpredictably(design)) {
          compared++;
          if (!agrees(design, verilog)) {
            found.add(random.name() + " " + random.extensions());
          }
        }
      }
    }
    assertThat(compared).isPositive();

    return found;
  }

  /** In the reset cycle, a pipelined unit's scoreboard can change what has no reset. */
  private static boolean startsUnpredictably(FlatDesign design) {
    return !design.timetable().slowRegisters().isEmpty()
        && design.elements().stream()
            .anyMatch(
                it ->
                    !it.primitive().memories().isEmpty()
                        || (!it.isReset() && !it.primitive().variables().isEmpty()));
  }

  private boolean agrees(FlatDesign design, Laboratory.Agrees verilog) {
    StringBuilder output = new StringBuilder();
    long firings = 0;
    try (StandardHost host = new StandardHost(folder, List.of(), output::append)) {
      Machine machine = new Machine(design, Unspecified.PATTERN, host, false);
      Ordering ordering = new CompilerOrder(machine, false);
      while (machine.cycle() < verilog.summary().cycles()) {
        // Asking for the reasons checks that there is one for each rule that waits.
        for (Outcome outcome : ordering.runCycle(true)) {
          if (outcome instanceof Outcome.Firing firing) {
            firings++;
            output.append(firing.text());
          }
        }
        machine.tick();
      }
    }
    return firings == verilog.summary().firings()
        && sortedLines(output.toString()).equals(sortedLines(verilog.output()));
  }

  private static List<String> sortedLines(String text) {
    return text.lines().sorted().toList();
  }
}
