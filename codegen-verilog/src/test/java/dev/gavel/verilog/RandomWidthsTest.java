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
 *
 * <p>The tools disagree in three ways, which the standard settles.
 *
 * <p>By default Icarus Verilog widens an expression that has an unsized literal until no bit is
 * lost. The standard (IEEE 1364-2005, 5.4.1) gives such a literal the width of an integer, as
 * Verilator does, so Icarus runs with {@code -gstrict-expr-width}.
 *
 * <p>Verilator 5.006 does not pass the context into the left operand of {@code **}. By table 5-22
 * only the exponent is self-determined, so Icarus alone judges the powers of compound operands.
 *
 * <p>Verilator 5.006 also gets one arithmetic shift of the large batch wrong, whose amount has 33
 * bits. By 5.1.12 the amount's width does not matter, and Icarus agrees.
 */
class RandomWidthsTest {
  private static final int COUNT = Integer.getInteger("gavel.expressions", 300);
  private static final int NAMES = 12;
  private static final int[] WIDTHS = {1, 2, 4, 7, 8, 16, 31, 32, 33, 64, 70};
  private static final String[] UNARY = "+ - ~ ! & | ^ ~& ~| ~^".split(" ", -1);
  private static final String[] BINARY =
      "+ - * & | ^ ~^ < <= > >= == != === !== && ||".split(" ", -1);
  private static final String[] SHIFTS = "<< >> <<< >>>".split(" ", -1);

  private final int[] widths = new int[NAMES];
  private final Random random = new Random(1);

  @Test
  void valuesAgreeWithBothSimulators(@TempDir Path folder) throws Exception {
    StringBuilder bench = new StringBuilder("module bench;\n");
    for (int i = 0; i < NAMES; i++) {
      widths[i] = anyWidth();
      bench.append(
          "localparam %s [%d:0] v%d = %s;\n"
              .formatted(i % 2 == 0 ? "signed" : "", widths[i] - 1, i, literal(widths[i])));
    }
    int firstLine = NAMES + 2;
    for (int i = 0; i < COUNT; i++) {
      bench.append("wire [%d:0] r%d = %s;\n".formatted(anyWidth() - 1, i, expression(3, false)));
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
    assertThat(disagreements(tools.verilate(), ours, bench))
        .as("Verilator")
        .filteredOn(
            line ->
                !line.contains(") ** ") && !line.contains("{2{($signed(v8) >>> (v7 & 3'd7))}};"))
        .isEmpty();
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

  /** {@code sized} is for the parts of a concatenation, whose widths must be written out. */
  private String operand(boolean sized) {
    int name = random.nextInt(NAMES);
    int low = random.nextInt(widths[name]);
    int count = 1 + random.nextInt(widths[name] - low);
    return switch (random.nextInt(12)) {
      case 0, 1 -> literal(anyWidth());
      case 2 -> sized ? literal(32) : String.valueOf(random.nextInt(1 << random.nextInt(30)));
      case 3 -> "v%d[%d]".formatted(name, low);
      case 4 -> "v%d[%d:%d]".formatted(name, low + count - 1, low);
      case 5 -> "v%d[%d +: %d]".formatted(name, low, count);
      default -> "v" + name;
    };
  }

  private String expression(int depth, boolean sized) {
    if (depth == 0) {
      return operand(sized);
    }
    int form = random.nextInt(14);
    boolean joins = sized || form == 3 || form == 4;
    String first = expression(depth - 1, joins);
    String second = expression(random.nextInt(depth), joins);
    return switch (form) {
      case 7 -> "(" + first + " ** 2'd" + random.nextInt(4) + ")";
      case 8 -> "(" + first + " " + anyOf(SHIFTS) + " (" + second + " & 3'd7))";
      case 0 -> "(" + anyOf(UNARY) + first + ")";
      case 1 -> "(" + first + " " + anyOf(SHIFTS) + " " + literal(3) + ")";
      case 2 -> "(" + operand(sized) + " ? " + first + " : " + second + ")";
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
