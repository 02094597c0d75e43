package dev.gavel.regress.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.driver.build.CompiledModule;
import dev.gavel.driver.build.DeepStack;
import dev.gavel.regress.random.Laboratory.Agrees;
import dev.gavel.regress.random.Laboratory.Compiled;
import dev.gavel.regress.random.Laboratory.Fails;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Shows that validating random designs finds faults in each stage, and shrinks what it finds. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PlantedFaultsTest {
  private static final int MOST_DESIGNS = 300;
  private static final Set<String> DIFFERENCES = Set.of("X0950", "X0951", "X0952");

  /** The designs so far that validate when nothing is planted. */
  private final List<Sound> sound = new ArrayList<>();

  private Laboratory laboratory;
  private long nextSeed;

  private record Sound(RandomDesign source, Compiled compiled) {}

  private record Catch(RandomDesign design, Fails failure) {}

  @BeforeAll
  void open(@TempDir Path folder) {
    laboratory = new Laboratory(folder);
  }

  @TestFactory
  Stream<DynamicTest> theScheduler() {
    return eachIsCaught(PlantedFault.inTheScheduler());
  }

  @TestFactory
  Stream<DynamicTest> theNetlistSimplifier() {
    return eachIsCaught(PlantedFault.inTheSimplifier());
  }

  @TestFactory
  Stream<DynamicTest> thePrinter() {
    return eachIsCaught(PlantedFault.inThePrinter());
  }

  @Test
  void aFailureShrinksToAFewLines() {
    PlantedFault fault = PlantedFault.inThePrinter().get(2);
    RandomDesign small =
        DeepStack.call(
            () -> {
              Catch found = firstCatch(fault);
              return laboratory.shrink(
                  found.design,
                  found.failure,
                  design -> laboratory.validate(fault.plantIn(design)));
            });

    String text = small.source().text();
    assertThat(text).contains("$display", "Int#");
    assertThat(text.lines().filter(line -> !line.isBlank())).as(text).hasSizeLessThanOrEqualTo(15);
    assertThat(DeepStack.call(() -> laboratory.examine(small))).isInstanceOf(Agrees.class);
  }

  private Stream<DynamicTest> eachIsCaught(List<PlantedFault> faults) {
    return faults.stream()
        .map(
            fault ->
                DynamicTest.dynamicTest(
                    fault.name(),
                    () -> {
                      Catch found = DeepStack.call(() -> firstCatch(fault));
                      System.out.println(fault + ": caught by " + found.design.name());
                      assertThat(found.failure.kind())
                          .as(found.failure.message())
                          .isIn(DIFFERENCES);
                    }));
  }

  private Catch firstCatch(PlantedFault fault) {
    for (int index = 0; index < MOST_DESIGNS; index++) {
      Sound design = soundDesign(index);
      Compiled spoiled = fault.plantIn(design.compiled);
      if (!textOf(spoiled).equals(textOf(design.compiled))
          && laboratory.validate(spoiled) instanceof Fails failure) {
        return new Catch(design.source, failure);
      }
    }
    throw new AssertionError("no design shows that the compiler " + fault);
  }

  private static List<String> textOf(Compiled design) {
    return design.modules().stream().map(CompiledModule::emitted).map(it -> it.text()).toList();
  }

  /** Pipelined units are left out: only the scheduler's entry can connect them to a netlist. */
  private Sound soundDesign(int index) {
    while (sound.size() <= index) {
      assertThat(nextSeed).as("designs tried").isLessThan(10L * MOST_DESIGNS);
      RandomDesign design = RandomDesign.of(nextSeed++);
      if (!design.source().text().contains("import Pipelined")
          && laboratory.examine(design) instanceof Agrees agreement) {
        sound.add(new Sound(design, agreement.design()));
      }
    }
    return sound.get(index);
  }
}
