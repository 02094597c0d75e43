package dev.gavel.verify.parameters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.verilog.elaborate.Constant;
import dev.gavel.verilog.lint.Linter;
import dev.gavel.verilog.source.SearchPath;
import dev.gavel.verilog.width.ValueType;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code -Dgavel.modules=2000} runs a large batch of the random modules. */
class ParameterProverTest {
  private static final Pattern MARK = Pattern.compile("// finds: (.*)");
  private static final Pattern VALUES = Pattern.compile("(?:: |with )(\\w+ = .*) in `");
  private static final int MODULES = Integer.getInteger("gavel.modules", 25);
  private static final int LARGEST_TRIED = 6;

  @TempDir private Path folder;
  private final Random random = new Random(7);

  @Test
  void soundModulesAreProved() throws Exception {
    Linter linter = linter(resource("Sound.v"));
    ParameterProver prover = prover(linter);

    assertThat(linter.run()).isEmpty();
    for (String module : linter.modules()) {
      ParameterProver.Verdict verdict = prover.prove(module);
      assertThat(verdict.findings()).as(module).isEmpty();
      assertThat(verdict.elsewhere()).as(module).isEmpty();
      assertThat(verdict.proved()).as(module).isPositive();
    }
    assertThat(prover.prove("Counter").summary())
        .endsWith("for LIMIT >= 1; WIDTH as computed by default");
    assertThat(prover.prove("Delay").summary()).endsWith("for STAGES >= 0");
  }

  @Test
  void faultsComeWithTheSmallestValues() throws Exception {
    Path file = resource("Faulty.v");
    List<String> lines = Files.readAllLines(file);
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher mark = MARK.matcher(lines.get(i));
      if (mark.find()) {
        expected.add(i + 1 + " " + mark.group(1));
      }
    }
    Linter linter = linter(file);
    List<Diagnostic> found = new ArrayList<>();
    for (String module : linter.modules()) {
      ParameterProver.Verdict verdict = prover(linter).prove(module);
      found.addAll(verdict.findings());
      found.addAll(verdict.elsewhere());
    }

    assertThat(linter.run()).isEmpty();
    assertThat(linter.tidy(found))
        .map(ParameterProverTest::show)
        .containsExactlyElementsOf(expected);
  }

  private static String show(Diagnostic finding) {
    Matcher values = VALUES.matcher(finding.notes().toString());
    return finding.span().line()
        + " "
        + finding.code()
        + (values.find() ? " " + values.group(1) : "");
  }

  /** The prover and the elaborator share no arithmetic, so each checks the other. */
  @Test
  void whatIsProvedHoldsAtEverySmallSize() throws Exception {
    int claims = 0;
    int broken = 0;
    for (int i = 0; i < MODULES; i++) {
      List<String> lines = randomModule();
      Linter linter = linter(Files.write(folder.resolve("m.v"), lines));
      Set<Integer> doubted = new HashSet<>();
      prover(linter).prove("m").findings().forEach(finding -> doubted.add(finding.span().line()));
      for (int a = 1; a <= LARGEST_TRIED; a++) {
        for (int b = 1; b <= LARGEST_TRIED; b++) {
          for (Diagnostic finding : linter.run("m", Map.of("A", integer(a), "B", integer(b)))) {
            if (finding.code().matches("OOB|ASGN|ZERO|PORT|CONST")) {
              assertThat(doubted)
                  .as("%s at A = %d, B = %d in%n%s", finding, a, b, String.join("\n", lines))
                  .contains(finding.span().line());
            }
          }
        }
      }
      claims += lines.size() - 3;
      broken += doubted.size();
    }
    assertThat(broken)
        .as("lines that are not proved, of %d", claims)
        .isBetween(claims / 10, claims * 9 / 10);
  }

  private List<String> randomModule() {
    List<String> lines = new ArrayList<>();
    lines.add("module p #(parameter W = 1) (input [W-1:0] d); endmodule");
    lines.add(
        "module m #(parameter A = 2, B = 3) (input [A-1:0] a, input [0:B-1] b, input [A+B+7:0] c);");
    for (int i = 0; i < 4; i++) {
      String line =
          switch (random.nextInt(7)) {
            case 0 -> "wire w%d = c[%s];".formatted(i, term(2));
            case 1 -> "wire w%d = %s > %s ? b[%s] : a[0];".formatted(i, term(1), term(1), term(1));
            case 2 -> "wire [A+B+2:0] w%d = c[%s +: %s];".formatted(i, term(1), term(1));
            case 3 -> "wire [A+B:0] w%d = %s;".formatted(i, term(2));
            case 4 ->
                "for (genvar i = 0; i < (%s) %% 64; i = i + %d) wire w = c[i + %s];"
                    .formatted(term(1), 1 + random.nextInt(2), term(0));
            case 5 -> "p #(A + B) p%d({a, {%s{1'b0}}});".formatted(i, term(0));
            default ->
                "localparam [2:0] K%1$d = 3'(%2$s); wire w%1$d = c[K%1$d + %3$s];"
                    .formatted(i, term(2), term(0));
          };
      lines.add(line);
    }
    lines.add("endmodule");
    return lines;
  }

  private String term(int depth) {
    if (depth == 0) {
      return List.of("A", "B", "A", "B", "1", "2", "3", "2'd3").get(random.nextInt(8));
    }
    String left = term(depth - 1);
    String right = term(random.nextInt(depth));
    return switch (random.nextInt(6)) {
      case 0 -> "$clog2(" + left + ")";
      case 1 -> "(" + left + " < " + right + " ? " + left + " : " + right + ")";
      case 2 ->
          "("
              + left
              + List.of(" / ", " % ", " >> ", " << ").get(random.nextInt(4))
              + (1 + random.nextInt(3))
              + ")";
      default ->
          "("
              + left
              + List.of(" + ", " - ", " - ", " * ", " & ", " | ").get(random.nextInt(6))
              + right
              + ")";
    };
  }

  private static Constant integer(int value) {
    return Constant.of(ValueType.INTEGER, BigInteger.valueOf(value));
  }

  private static Path resource(String name) throws Exception {
    return Path.of(ParameterProverTest.class.getResource(name).toURI());
  }

  private Linter linter(Path file) {
    return new Linter(List.of(file), new SearchPath(folder, List.of(), List.of()), Set.of());
  }

  private static ParameterProver prover(Linter linter) {
    return new ParameterProver(linter, Duration.ofSeconds(1));
  }
}
