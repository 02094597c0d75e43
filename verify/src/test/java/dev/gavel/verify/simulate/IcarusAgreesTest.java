package dev.gavel.verify.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Evaluates random expressions over partly unknown variables, here and in Icarus Verilog. */
class IcarusAgreesTest {
  private static final int EXPRESSIONS = Integer.getInteger("gavel.expressions", 1000);
  private static final List<Integer> WIDTHS = List.of(1, 2, 3, 4, 4, 7, 8, 33, 70);
  private static final List<String> UNARY = List.of("- ~ ! & | ^ ~& ~| ~^".split(" "));
  private static final List<String> BINARY =
      List.of("+ - * / % << >> >>> < <= > >= == != === !== & | ^ ~^ && ||".split(" "));

  private final Random random = new Random(1);
  private final List<Integer> widths = new ArrayList<>();

  @Test
  void everyBitIsTheSame(@TempDir Path folder) throws IOException, InterruptedException {
    StringBuilder text = new StringBuilder("module top;\n");
    for (int i = 0; i < 40; i++) {
      text.append(declareVariable());
    }
    List<String> expressions = new ArrayList<>();
    StringBuilder shows = new StringBuilder("initial begin #1;\n");
    for (int i = 0; i < EXPRESSIONS; i++) {
      expressions.add(expression(3));
      text.append("reg [%d:0] e%d;\n".formatted(pick(WIDTHS) - 1, i));
      shows.append("$display(\"%%b\", e%d);\n".formatted(i));
    }
    text.append("initial begin\n");
    for (int i = 0; i < widths.size(); i++) {
      text.append("v%d = %s;\n".formatted(i, literal(widths.get(i), i % 3 == 0)));
    }
    for (int i = 0; i < EXPRESSIONS; i++) {
      text.append("e%d = %s;\n".formatted(i, expressions.get(i)));
    }
    text.append("end\n");
    Files.writeString(folder.resolve("top.v"), text.toString() + shows + "end\nendmodule\n");
    run(folder, "iverilog", "-gstrict-expr-width", "-o", "sim", "top.v");
    List<String> expected = run(folder, "vvp", "-n", "sim").lines().toList();

    Rig rig = new Rig(text + "endmodule\n");

    assertThat(expected).hasSize(EXPRESSIONS);
    for (int i = 0; i < EXPRESSIONS; i++) {
      assertThat(rig.get("e" + i)).as(expressions.get(i)).isEqualTo(expected.get(i));
    }
  }

  private String declareVariable() {
    int width = pick(WIDTHS);
    int low = random.nextInt(3);
    boolean ascends = widths.size() % 4 == 3;
    widths.add(width);
    return "reg %s [%d:%d] v%d;\n"
        .formatted(
            random.nextBoolean() ? "signed" : "",
            ascends ? low : low + width - 1,
            ascends ? low + width - 1 : low,
            widths.size() - 1);
  }

  private String literal(int width, boolean hasUnknowns) {
    StringBuilder digits = new StringBuilder(width + (random.nextBoolean() ? "'sb" : "'b"));
    for (int bit = 0; bit < width; bit++) {
      digits.append(hasUnknowns && random.nextInt(4) == 0 ? 'x' : (char) ('0' + random.nextInt(2)));
    }
    return digits.toString();
  }

  private String expression(int depth) {
    String variable = "v" + random.nextInt(widths.size());
    return switch (random.nextInt(depth == 0 ? 3 : 14)) {
      case 0, 1 -> variable;
      case 2 -> literal(pick(WIDTHS), false);
      case 3 -> "(" + pick(UNARY) + expression(depth - 1) + ")";
      case 4 ->
          "(%s ? %s : %s)".formatted(expression(0), expression(depth - 1), expression(depth - 1));
      case 5 -> "{%s, {2{%s}}}".formatted(expression(depth - 1), expression(depth - 1));
      case 6 -> pick(List.of("$signed(", "$unsigned(")) + expression(depth - 1) + ")";
      case 7 -> variable + "[v" + narrowVariable() + pick(List.of("", " +: 3", " -: 2")) + "]";
      default -> "(%s %s %s)".formatted(expression(depth - 1), pick(BINARY), expression(depth - 1));
    };
  }

  private int narrowVariable() {
    int index = random.nextInt(widths.size());
    return widths.get(index) <= 4 ? index : narrowVariable();
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  private static String run(Path folder, String... command)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
