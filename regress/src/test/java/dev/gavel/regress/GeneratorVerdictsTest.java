package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Holds {@code gavel check} and {@code gavel estimate} to the marks in regress/generators. */
class GeneratorVerdictsTest {
  private static final Workspace VERDICTS =
      new Workspace(Workspace.PROJECT.resolve("regress/generators/verdicts"));
  private static final String WORDS = "proved|precondition|unknown|refuted|dead|padded";
  private static final Pattern MARK =
      Pattern.compile("(?://|--) (" + WORDS + ")(?: (X\\d+))?(?:: (.*?))?(?= // |$)");
  private static final Pattern FINDING =
      Pattern.compile(
          "^\\S+:(\\d+):\\d+: (?:\\w+\\[\\w+\\]: )?("
              + WORDS
              + "): .*(?:\\n(?: .*|\\S+ note: .*))*",
          Pattern.MULTILINE);
  private static final Pattern ESTIMATE = Pattern.compile("// estimate: (.*)((?:\\n//   .*)+)");

  /** A flip-flop cell's width, or a memory's width and size, in Yosys's own format. */
  private static final Pattern STORAGE =
      Pattern.compile("(?s)cell \\$a?dff .*?WIDTH (\\d+)|memory width (\\d+) size (\\d+)");

  private record Found(int line, String verdict, String text) {}

  @TestFactory
  List<DynamicTest> verdicts() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path file : VERDICTS.files("")) {
      tests.add(DynamicTest.dynamicTest(file.getFileName().toString(), () -> check(file)));
    }
    return tests;
  }

  private static void check(Path file) throws IOException {
    Workspace.Outcome outcome = VERDICTS.gavel("check", "--all", file.getFileName().toString());
    List<Found> unmarked = new ArrayList<>();
    for (Matcher each = FINDING.matcher(outcome.log()); each.find(); ) {
      // The quoted source holds the mark itself.
      String text = each.group().replaceAll("(?m)^ *\\d* \\|.*$", "");
      unmarked.add(new Found(Integer.parseInt(each.group(1)), each.group(2), text));
    }
    boolean isRefuted = unmarked.stream().anyMatch(found -> found.verdict().equals("refuted"));
    List<String> missing = new ArrayList<>();
    List<String> lines = Files.readAllLines(file);
    for (int i = 0; i < lines.size(); i++) {
      int line = i + 1;
      for (Matcher mark = MARK.matcher(lines.get(i)); mark.find(); ) {
        String verdict = mark.group(1);
        List<String> parts =
            new ArrayList<>(mark.group(2) == null ? List.of() : List.of(mark.group(2)));
        parts.addAll(
            mark.group(3) == null ? List.of() : List.of(mark.group(3).split(" \\.\\.\\. ")));
        if (!unmarked.removeIf(
            f ->
                f.line() == line
                    && f.verdict().equals(verdict)
                    && parts.stream().allMatch(f.text()::contains))) {
          missing.add(line + ": " + mark.group());
        }
      }
    }
    unmarked.removeIf(found -> found.verdict().equals("proved"));
    assertThat(missing).as("marks without a finding, given %s", unmarked).isEmpty();
    assertThat(unmarked).as("findings without a mark").isEmpty();
    assertThat(outcome.status()).as(outcome.log()).isEqualTo(isRefuted ? 1 : 0);
  }

  @TestFactory
  List<DynamicTest> estimates() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Matcher each = ESTIMATE.matcher(VERDICTS.read("Costs.bsv")); each.find(); ) {
      List<String> words = List.of(("estimate Costs.bsv " + each.group(1)).split(" "));
      List<String> expected =
          each.group(2).strip().lines().map(line -> line.substring(2).strip()).toList();
      tests.add(
          DynamicTest.dynamicTest(
              each.group(1),
              () ->
                  assertThat(VERDICTS.gavel(words).succeeded().log().lines())
                      .map(line -> line.strip().replaceAll(" {2,}", "  "))
                      .containsAll(expected)));
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  @Test
  void theStateOfPrimitivesIsWhatYosysFinds(@TempDir Path folder)
      throws IOException, InterruptedException {
    Workspace work = new Workspace(folder);
    work.copyFrom(Workspace.PROJECT.resolve("regress/generators"));
    work.gavel("-verilog", "Stores.bsv").succeeded();
    String script =
        "read_verilog *.v; hierarchy -top mkStores; proc; flatten; opt_expr; opt_clean; dump";
    String netlist = work.run(List.of("yosys", "-p", script)).succeeded().log();
    int bits = 0;
    for (Matcher each = STORAGE.matcher(netlist); each.find(); ) {
      bits +=
          each.group(1) != null
              ? Integer.parseInt(each.group(1))
              : Integer.parseInt(each.group(2)) * Integer.parseInt(each.group(3));
    }
    assertThat(work.gavel("estimate", "Stores.bsv", "mkStores").log())
        .containsPattern("state bits +" + bits + "\n");
  }

  @Test
  void theTwoAddersThatCostAlikeAlsoAdd() {
    assertThat(VERDICTS.gavel("run", "Costs.bsv", "mkCompareAdders").succeeded().log())
        .contains("agreed 200 times");
  }

  @Test
  void anUnknownFailsOnlyIfStrict(@TempDir Path folder) throws IOException {
    Workspace work = new Workspace(folder);
    work.write(
        "Open.bsv",
        "function Integer f(Integer k) = k <= 1 ? 0 : f(mod(k, 2) == 0 ? div(k, 2) : 3 * k + 1);");
    assertThat(work.gavel("check", "Open.bsv").succeeded().log())
        .contains("warning[X1104]: unknown");
    Workspace.Outcome strict = work.gavel("check", "--strict", "Open.bsv");
    assertThat(strict.status()).isEqualTo(1);
    assertThat(strict.log()).contains("error[X1104]: unknown");
    assertThat(work.files("")).hasSize(1);
  }

  @Test
  void printsJsonAndLeavesOutSmallSizes(@TempDir Path folder) throws IOException {
    Workspace work = new Workspace(folder);
    work.write("Top.bsv", "function Bit#(1) top(Bit#(n) x) = x[valueOf(n) - 1];");
    JsonObject report =
        JsonParser.parseString(work.gavel("check", "--json", "Top.bsv").log()).getAsJsonObject();
    JsonObject finding = report.getAsJsonArray("findings").get(0).getAsJsonObject();
    assertThat(finding.get("verdict").getAsString()).isEqualTo("refuted");
    assertThat(finding.get("line").getAsInt()).isEqualTo(1);
    assertThat(finding.getAsJsonObject("values").get("n").getAsString()).isEqualTo("0");
    assertThat(finding.get("remedy").getAsString()).isEqualTo("Add#(1, _, n)");
    assertThat(work.gavel("check", "--smallest", "1", "Top.bsv").succeeded().log())
        .contains("1 proved");
  }

  @Test
  void estimateRefusesSizesThatDoNotSuit() {
    assertThat(VERDICTS.gavel("estimate", "Costs.bsv", "mkBank", "k=1").log())
        .contains("X1110", "it has n, w");
    assertThat(VERDICTS.gavel("estimate", "Costs.bsv", "xorTree", "n=0").log()).contains("X1111");
    assertThat(VERDICTS.gavel("estimate", "Costs.bsv", "mkBank", "n=-1").log()).contains("X1111");
    assertThat(VERDICTS.gavel("estimate", "Costs.bsv", "mkBank", "n").status()).isEqualTo(2);
  }
}
