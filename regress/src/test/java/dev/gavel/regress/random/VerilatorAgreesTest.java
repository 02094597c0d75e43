package dev.gavel.regress.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.driver.build.CompiledModule;
import dev.gavel.driver.build.DeepStack;
import dev.gavel.driver.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs random designs side by side under Verilator, which must print what the validator did. */
class VerilatorAgreesTest {
  private static final int DESIGNS = Integer.getInteger("gavel.verilated", 8);
  private static final long FIRST_SEED = Long.getLong("gavel.seed", 0);

  @TempDir Path folder;

  @Test
  void eachModulePrintsTheSame() throws IOException, InterruptedException {
    StringBuilder validated = new StringBuilder();
    StringBuilder all = new StringBuilder("module mkAll(input wire CLK, input wire RST_N);\n");
    for (Laboratory.Agrees agreement : DeepStack.call(this::designsThatPrint)) {
      validated.append(agreement.output());
      String top = "";
      for (CompiledModule module : agreement.design().modules()) {
        top = module.emitted().name();
        Files.writeString(folder.resolve(top + ".v"), module.emitted().text());
      }
      all.append("  ")
          .append(top)
          .append(" of_")
          .append(top)
          .append("(.CLK(CLK), .RST_N(RST_N));\n");
    }
    Files.writeString(folder.resolve("mkAll.v"), all + "endmodule\n");

    Map<String, List<String>> expected = byModule(validated.toString());
    assertThat(expected).hasSizeGreaterThanOrEqualTo(DESIGNS);
    Map<String, List<String>> printed = byModule(simulate());
    assertThat(printed.keySet()).isEqualTo(expected.keySet());
    expected.forEach(
        (module, lines) -> assertThat(printed.get(module)).as(module).isEqualTo(lines));
  }

  private List<Laboratory.Agrees> designsThatPrint() {
    Laboratory laboratory = new Laboratory(folder);
    List<Laboratory.Agrees> found = new ArrayList<>();
    for (long seed = 0; found.size() < DESIGNS && seed < 4L * DESIGNS; seed++) {
      if (laboratory.examine(RandomDesign.of(FIRST_SEED + seed))
              instanceof Laboratory.Agrees agreement
          && !agreement.output().isEmpty()
          && !hasMethods(agreement.design().modules())) {
        found.add(agreement);
      }
    }
    return found;
  }

  private static boolean hasMethods(List<CompiledModule> modules) {
    return !modules.get(modules.size() - 1).rules().methods().isEmpty();
  }

  private String simulate() throws IOException, InterruptedException {
    StringWriter log = new StringWriter();
    PrintWriter out = new PrintWriter(log);
    List<String> link = List.of("-verilog", "-vsim", "verilator", "-e", "mkAll", "-o", "sim");
    assertThat(Main.run(link, folder, System.getenv(), out, out)).as("%s", log).isZero();
    Path output = folder.resolve("output");
    // The first of the cycles is the reset's.
    Process process =
        new ProcessBuilder("./sim", "-m", String.valueOf(Laboratory.CYCLES + 1))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
    return Files.readString(output);
  }

  /** Each line starts with its module's name. The order between modules is the simulator's. */
  private static Map<String, List<String>> byModule(String output) {
    return output
        .lines()
        .collect(
            Collectors.groupingBy(
                line -> line.split(" ", 2)[0], TreeMap::new, Collectors.toList()));
  }
}
