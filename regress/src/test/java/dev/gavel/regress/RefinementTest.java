package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs {@code gavel refines} on the examples, and on the files in {@code regress/refinement}. In
 * those, a comment {@code // VERDICT: words} or {@code // error CODE: words} is one run, and each
 * {@code // match:} or {@code // absent:} after it is a pattern for what that prints.
 */
class RefinementTest {
  private static final Workspace CASES =
      new Workspace(Workspace.PROJECT.resolve("regress/refinement"));
  private static final Pattern RUN =
      Pattern.compile("// (?:([A-Z-]+(?:\\(\\d+\\))?)|error (X\\d+)): (.*)");
  private static final Pattern CHECK = Pattern.compile("// (match|absent): (.*)");

  record Run(Path file, String expected, String words, List<String> has, List<String> lacks) {
    @Override
    public String toString() {
      return file.getFileName() + " " + words;
    }
  }

  static List<Run> runs() throws IOException {
    List<Run> runs = new ArrayList<>();
    for (Path file : CASES.files(".bsv")) {
      for (String line : Files.readAllLines(file)) {
        Matcher run = RUN.matcher(line);
        Matcher check = CHECK.matcher(line);
        if (run.matches()) {
          String expected = run.group(1) != null ? run.group(1) : run.group(2);
          runs.add(new Run(file, expected, run.group(3), new ArrayList<>(), new ArrayList<>()));
        } else if (check.matches()) {
          Run last = runs.get(runs.size() - 1);
          (check.group(1).equals("match") ? last.has : last.lacks).add(check.group(2));
        }
      }
    }
    return runs;
  }

  @ParameterizedTest
  @MethodSource("runs")
  void givesTheVerdict(Run run) {
    Workspace.Outcome outcome = refines(CASES, run.toString());

    assertThat(outcome.log())
        .containsPattern("(?m)(^|\\[|\"verdict\": \")" + Pattern.quote(run.expected) + "[:\\]\"]");
    assertThat(outcome.status()).as(outcome.log()).isEqualTo(run.expected.equals("PROVED") ? 0 : 1);
    run.has.forEach(assertThat(outcome.log())::containsPattern);
    run.lacks.forEach(assertThat(outcome.log())::doesNotContainPattern);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "FifoChain.bsv mkChain mkQueue --relation mkSameContents",
        "Pipeline.bsv mkPipelined mkOneRule --relation mkInStep"
      })
  void provesTheExamplesByInduction(String words) {
    String log = refines(examples(), words).succeeded().log();

    assertThat(log).startsWith("PROVED").contains("by induction").hasLineCount(1);
  }

  @Test
  void theProcessorNeedsItsHazardCheck() {
    Workspace.Outcome outcome =
        refines(examples(), "Pipeline.bsv mkReckless mkOneRule --relation mkInStep --depth 10");

    assertThat(outcome.status()).isOne();
    assertThat(outcome.log())
        .startsWith("REFUTED: in 9 steps")
        .contains("op: Output", "/* 6 times */", "`get` returns");
  }

  @Test
  void aMemoryStartsWithItsFile(@TempDir Path folder) throws IOException {
    Workspace work = new Workspace(folder);
    work.write(
        "Rom.bsv",
        """
        import RegFile::*;
        interface Rom; method Bit#(4) at(Bit#(1) i); endinterface
        module mkLoaded(Rom);
           RegFile#(Bit#(1), Bit#(4)) file <- mkRegFileFullLoad("rom.hex");
           method at = file.sub;
        endmodule
        module mkWired(Rom); method at(i) = i == 0 ? 5 : 12; endmodule
        """);

    work.write("rom.hex", "5 c");
    refines(work, "Rom.bsv mkLoaded mkWired").succeeded();
    work.write("rom.hex", "5 d");
    assertThat(refines(work, "Rom.bsv mkLoaded mkWired --depth 1").log()).startsWith("REFUTED");
  }

  @Test
  void runningOutOfTimeIsUnknown() {
    Workspace.Outcome outcome =
        refines(CASES, "Rules.bsv mkLateAlarm mkIdle --timeout 1 --max-states 2000000000");

    assertThat(outcome.log()).startsWith("UNKNOWN: the time ran out");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--depth 0", "--map open=swing", "--depth 1 --map open", "--substitute a"})
  void refusesOptionsThatMakeNoSense(String options) {
    assertThat(refines(CASES, "Rules.bsv mkDirect mkSlow " + options).status()).isEqualTo(2);
  }

  private static Workspace examples() {
    return new Workspace(Workspace.PROJECT.resolve("examples/proofs"));
  }

  private static Workspace.Outcome refines(Workspace work, String words) {
    return work.gavel(List.of(("refines -j 1 " + words).split(" ")));
  }
}
