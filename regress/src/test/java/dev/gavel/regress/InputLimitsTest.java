package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Past each limit on reading, the error names the place and a flag, and that flag raises it. */
class InputLimitsTest {
  @TempDir Path folder;

  private void check(String file, String text, String error, String flag, int enough)
      throws IOException {
    Workspace work = new Workspace(folder);
    work.write(file, text);
    Workspace.Outcome refused = work.gavel(file);
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.log()).containsPattern(error).contains(flag);
    work.gavel(flag, String.valueOf(enough), file).succeeded();
  }

  private static String parenthesized(int depth) {
    return "(".repeat(depth) + "1" + ")".repeat(depth);
  }

  @Test
  void nesting() throws IOException {
    String text = "Integer x =\n" + parenthesized(10_001) + ";";
    check("A.bsv", text, "A.bsv:2:\\d+: error\\[X0101]", "--max-nesting", 10_010);
  }

  @Test
  void nestingInClassic() throws IOException {
    String text = "package A where\nx :: Integer\nx = " + parenthesized(10_001);
    check("A.bs", text, "A.bs:3:\\d+: error\\[X0101]", "--max-nesting", 10_010);
  }

  @Test
  void macroDepth() throws IOException {
    StringBuilder text = new StringBuilder("`define M0 1\n");
    for (int i = 1; i <= 200; i++) {
      text.append("`define M" + i + " `M" + (i - 1) + "\n");
    }
    check(
        "A.bsv",
        text + "Integer x = `M200;",
        "A.bsv:202:13: error\\[X0103]",
        "--max-macro-depth",
        201);
  }

  @Test
  void includeDepth() throws IOException {
    for (int i = 0; i <= 200; i++) {
      new Workspace(folder).write(i + ".bsvi", i == 0 ? "" : "`include \"" + (i - 1) + ".bsvi\"");
    }
    check(
        "A.bsv", "`include \"200.bsvi\"", "1.bsvi:1:1: error\\[X0103]", "--max-include-depth", 201);
  }

  @Test
  void expansion() throws IOException {
    String text =
        "`define WIDE 1" + " ".repeat(1_000_000) + "+\nInteger x = " + "`WIDE ".repeat(21) + "1;";
    check("A.bsv", text, "A.bsv:2:\\d+: error\\[X0102]", "--max-expansion", 22_000_000);
  }
}
