package dev.gavel.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.elaborate.Design;
import dev.gavel.verilog.elaborate.Site;
import dev.gavel.verilog.source.SearchPath;
import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.width.Evaluator;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Random expressions of mixed widths and signs have, at the typer's final widths, the values that
 * the simulators give them. {@code -Dgavel.expressions=10000} runs the large batch.
 */
class RandomWidthsTest {
  private static final int COUNT = Integer.getInteger("gavel.expressions", 300);
  private static final int NAMES = 12;
  private static final int[] WIDTHS = {1, 2, 4, 7, 8, 16, 31, 32, 33, 64, 70};
  private static final String[] UNARY = "+ - ~ ! & | ^ ~& ~| ~^".split(" ", -1);
  private static final String[] BINARY = "+ - * & | ^ ~^ < <= > >= == != && ||".split(" ", -1);
  private static final String[] SHIFTS = "<< >> <<< >>>".split(" ", -1);

  private final Random random = new Random(1);

  @Test
  void valuesAgreeWithBothSimulators(@TempDir Path folder) throws Exception {
    StringBuilder bench = new StringBuilder("module bench;\n");
    for (int i = 0; i < NAMES; i++) {
      int width = anyWidth();
      bench.append(
          "localparam %s [%d:0] v%d = %s;\n"
              .formatted(i % 2 == 0 ? "signed" : "", width - 1, i, literal(width)));
    }
    int firstLine = NAMES + 2;
    for (int i = 0; i < COUNT; i++) {
      bench.append("wire [%d:0] r%d = %s;\n".formatted(anyWidth() - 1, i, expression(3)));
    }
    bench.append("initial begin #1;\n");
    for (int i = 0; i < COUNT; i++) {
      bench.append("$display(\"r%1$d %%0d\", r%1$d);\n".formatted(i));
    }
    Tools tools = new Tools(folder);
    List<String> icarus =
        tools.simulate(bench + "$finish; end\nendmodule\n", "-gstrict-expr-width");

    SearchPath search = new SearchPath(folder, List.of(), List.of());
    Design design = new Design(search, new Diagnostics());
    design.add(new VerilogFile(Path.of("bench.v"), search));
    List<String> ours = new ArrayList<>();
    for (Site site : design.unit("bench", Map.of(), Span.NONE).sites()) {
      if (site.role() == Site.Role.ASSIGNED && site.span().line() >= firstLine) {
        BigInteger value = new Evaluator().valueOf(site.typed());
        ours.add("r" + ours.size() + " " + BitVectors.truncate(value, site.targetWidth()));
      }
    }

    assertThat(ours).hasSize(COUNT);
    assertThat(disagreements(icarus, ours, bench)).as("Icarus Verilog").isEmpty();
    assertThat(disagreements(tools.verilate(), ours, bench)).as("Verilator").isEmpty();
  }

  private static List<String> disagreements(
      List<String> theirs, List<String> ours, CharSequence bench) {
    List<String> source = bench.toString().lines().toList();
    List<String> differing = new ArrayList<>();
    for (int i = 0; i < ours.size(); i++) {
      if (!ours.get(i).equals(theirs.get(i))) {
        differing.add(
            source.get(NAMES + 1 + i) + " is " + ours.get(i) + ", not " + theirs.get(i) + "\n");
      }
    }
    return differing;
  }

  private int anyWidth() {
    return WIDTHS[random.nextInt(WIDTHS.length)];
  }

  private String anyOf(String[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String literal(int width) {
    return width + (random.nextBoolean() ? "'sd" : "'d") + new BigInteger(width, random);
  }

  private String expression(int depth) {
    if (depth == 0) {
      return random.nextInt(4) == 0 ? literal(anyWidth()) : "v" + random.nextInt(NAMES);
    }
    String first = expression(depth - 1);
    String second = expression(random.nextInt(depth));
    return switch (random.nextInt(12)) {
      case 0 -> "(" + anyOf(UNARY) + first + ")";
      case 1 -> "(" + first + " " + anyOf(SHIFTS) + " " + literal(3) + ")";
      case 2 -> "(" + expression(0) + " ? " + first + " : " + second + ")";
      case 3 -> "{" + first + ", " + second + "}";
      case 4 -> "{2{" + first + "}}";
      case 5 -> (random.nextBoolean() ? "$signed(" : "$unsigned(") + first + ")";
      case 6 ->
          "("
              + first
              + (random.nextBoolean() ? " / " : " % ")
              + (random.nextBoolean() ? "4'sd5)" : "4'd3)");
      default -> "(" + first + " " + anyOf(BINARY) + " " + second + ")";
    };
  }
}
