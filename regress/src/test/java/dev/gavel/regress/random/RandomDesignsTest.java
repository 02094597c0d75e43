package dev.gavel.regress.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.driver.build.DeepStack;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Validates seeded random designs, and shows each that fails at its smallest. */
class RandomDesignsTest {
  private static final int DESIGNS = Integer.getInteger("gavel.designs", 80);
  private static final long FIRST_SEED = Long.getLong("gavel.seed", 0);
  private static final int MOST_FAILURES = 10;

  private final List<String> failures = new ArrayList<>();
  private final Map<Extension, Integer> byExtension = new EnumMap<>(Extension.class);
  private final Map<String, Integer> refusals = new TreeMap<>();
  private final List<Long> simultaneous = new ArrayList<>();
  private int validated;
  private int hidden;
  private long cycles;
  private long firings;

  @Test
  void theVerilogDoesWhatTheRulesDo(@TempDir Path folder) {
    long tried = DeepStack.call(() -> runBatch(new Laboratory(folder)));
    System.out.printf(
        "%d of %d designs validated, over %d cycles and %d firings%nwith %s%nrefused: %s%n",
        validated, tried, cycles, firings, byExtension, refusals);
    System.out.println("seeds that relied on simultaneous calls: " + simultaneous);

    assertThat(failures).isEmpty();
    assertThat(validated).as("designs that the scheduler accepts").isEqualTo(DESIGNS);
    // Here that takes a `first` whose value is never used, which is rare.
    assertThat(simultaneous).hasSizeLessThanOrEqualTo(1 + DESIGNS / 200);
    // The Verilog lacks only a composed register file that nothing reads.
    assertThat(hidden).as("state that was not compared").isLessThanOrEqualTo(1 + DESIGNS / 200);
    if (DESIGNS >= 80) {
      assertThat(byExtension).containsOnlyKeys(Extension.values());
      assertThat(firings).as("firings").isGreaterThan(2 * cycles);
    }
  }

  private long runBatch(Laboratory laboratory) {
    long tried = 0;
    while (validated < DESIGNS && tried < 2L * DESIGNS && failures.size() < MOST_FAILURES) {
      long seed = FIRST_SEED + tried++;
      RandomDesign design = RandomDesign.of(seed);
      Laboratory.Verdict verdict = laboratory.examine(design);
      if (verdict instanceof Laboratory.Agrees agreement) {
        validated++;
        if (agreement.summary().simultaneous() > 0) {
          simultaneous.add(seed);
        }
        hidden += agreement.summary().hidden().size();
        cycles += agreement.summary().cycles();
        firings += agreement.summary().firings();
        design.extensions().forEach(extension -> byExtension.merge(extension, 1, Integer::sum));
      } else if (verdict instanceof Laboratory.Refused refusal) {
        refusals.merge(refusal.code(), 1, Integer::sum);
      } else if (verdict instanceof Laboratory.Fails failure) {
        RandomDesign small = laboratory.shrink(design, failure, laboratory::validate);
        String report =
            "seed " + seed + ": " + laboratory.examine(small) + "\n" + small.source().text();
        System.out.println(report);
        failures.add(report);
      }
    }
    return tried;
  }
}
