package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options, the reports and the refusals of {@code gavel run}. */
class RunCommandTest {
  @TempDir Path folder;
  private Workspace work;

  @BeforeEach
  void copyDesigns() throws IOException {
    work = new Workspace(folder);
    work.copyFrom(Workspace.PROJECT.resolve("regress/interpreter"));
  }

  @Test
  void theTraceShowsChangesAsTypedValues() {
    assertThat(Story.of(work, "Typed.bsv", "mkTyped", "--cycles=1").lines(0, "state"))
        .containsExactly(
            "phase: Idle -> Busy",
            "last: Invalid -> tagged Valid (-3)",
            "pair: tuple2(False, vec(0, 0)) -> tuple2(True, vec(1, 2))",
            "level: 1 -> 0",
            "orders: [] -> [tagged Move Point {x: -2, mask: 'hf0}]",
            "scores[Busy]: -86 -> -1");
  }

  @Test
  void theTraceSaysWhyEachRuleWaits() {
    Story story = Story.of(work, "Typed.bsv", "mkTyped", "--cycles=2");

    assertThat(story.lines(0, "waits"))
        .containsExactly(
            "rival: conflict: rule `start` is more urgent, and both call `orders.enq`",
            "take: implicit condition: `orders.first` and `orders.deq` need an element in `orders`",
            "poked: implicit condition: the wire `poke` has not been written");
    assertThat(story.lines(1, "waits"))
        .contains("start: guard: `phase == Idle` is false (phase = Busy)");
    assertThat(Story.of(work, "Euclid.bsv", "mkMain").lines(1, "waits"))
        .contains(
            "finish: implicit condition: `gcd.getResult` is not ready,"
                + " as `gcd.y == 0` is false (gcd.y = 16)");
  }

  @Test
  void theLaterOfTwoWritesWinsUnlessTheModeIsStrict() {
    assertThat(printed("mkTwoWriters", "--order=show,one,two", "--cycles=2")).isEqualTo("0 2");
    assertThat(printed("mkTwoWriters", "--order=show,two,one", "--cycles=2")).isEqualTo("0 1");
    assertThat(printed("mkTwoWriters", "--order=show,one,two", "--cycles=2", "--strict"))
        .isEqualTo("0 1");
    assertThat(printed("mkTwoWriters", "--cycles=2", "--strict")).isEqualTo("0 1");
  }

  @Test
  void aReadCannotFollowAWrite() {
    assertThat(story("mkTwoWriters", "--order=one,show", "--cycles=1").lines(0, "waits"))
        .containsExactly("show: conflict: `r._read` cannot follow `r._write` of rule `one`");
    assertThat(story("mkStaleConjunction", "--order=raise,both", "--cycles=2").printed())
        .containsExactly("1: 1");
  }

  @Test
  void aRuleThatConflictsWithItselfNeverFires() {
    assertThat(story("mkTwiceInOneRule", "--order=twice").lines(0, "waits"))
        .containsExactly("twice: conflict: it calls `r._write` twice");
  }

  @Test
  void aRandomOrderDependsOnItsSeedAlone() {
    List<String> runs =
        IntStream.of(1, 1, 2)
            .mapToObj(
                seed -> printed("mkTwoWriters", "--order=random", "--seed=" + seed, "--cycles=60"))
            .toList();

    assertThat(runs.get(0)).isEqualTo(runs.get(1)).isNotEqualTo(runs.get(2)).contains("1", "2");
  }

  @Test
  void aRandomOrderWarnsOfWires() {
    assertThat(printed("mkSeemingLoop", "--order=random", "--cycles=0"))
        .contains("warning[X0912]: `taken` is a wire");
  }

  @Test
  void aParentAndAChildAreInterleavedAnewInEachCycle() {
    Story story = story("mkChangingOrder", "--cycles=3", "--strict");

    assertThat(story.firings())
        .containsExactly("child.copy drive", "drive child.copy", "drive child.copy");
    assertThat(story.printed()).containsExactly("1: 0", "2: 7");
  }

  @Test
  void aFiringThatOnlySeemsToDependOnItselfIsDecided() {
    assertThat(story("mkSeemingLoop", "--cycles=1").firings()).containsExactly("put_F take");
  }

  @Test
  void stateStartsAsItDoesInTheVerilog() {
    assertThat(printed("mkUnreset", "--cycles=2")).isEqualTo("ab ac");
    assertThat(printed("mkUnreset", "--cycles=2", "--order=count")).isEqualTo("aa ab");
    assertThat(printed("mkUndefined", "--cycles=2")).isEqualTo("01 aa");
    assertThat(printed("mkUndefined", "--cycles=2", "-unspecified-to", "1")).isEqualTo("01 ff");
  }

  @Test
  void randomValuesAreThoseOfTheVerilog() throws Exception {
    work.gavel("-verilog", "-g", "mkDice", "Odd.bsv").succeeded();

    assertThat(work.simulate("iverilog", "mkDice", List.of())).containsExactly(printed("mkDice"));
  }

  @Test
  void aRunEndsWhenNothingMoreCanHappen() {
    assertThat(work.gavel("run", "Euclid.bsv", "mkMain").succeeded().log().lines())
        .containsExactly("8", "gavel: stopped in cycle 7, as no rule fires");
    assertThat(printed("mkIdling")).contains("cycle 1, as the rules that fire change nothing");
  }

  @Test
  void fatalEndsWithStatusOne() {
    assertThat(run("mkFatal")).isEqualTo(new Workspace.Outcome(1, "broken\n"));
  }

  @Test
  void aMisusedFifoWarns() {
    assertThat(printed("mkUnderflow", "--cycles=1"))
        .isEqualTo("Warning: FIFO2: main.top.f.error_checks -- Dequeuing from empty fifo");
  }

  @Test
  void aDesignSeesItsPlusArgumentsAndFiles() throws IOException {
    work.write("words.hex", "1_2 // first\n@3 /* last */ fe\n");
    work.write("from.txt", "HAL");

    assertThat(printed("mkPlus", "+faster") + printed("mkPlus", "+slow")).isEqualTo("10");
    assertThat(printed("mkLoaded")).isEqualTo("12 fe");
    run("mkCopier").succeeded();
    assertThat(work.read("to.txt")).isEqualTo("IBM");
  }

  @Test
  void aBadMemoryFileIsAnErrorWithItsLine() throws IOException {
    work.write("words.hex", "12\n3g\n");

    assertThat(run("mkLoaded").log()).contains("error[X0905]", "line 2 has a word that is not hex");
  }

  @Test
  void theWaveformHasFiringsAndState() throws IOException {
    work.gavel("run", "Euclid.bsv", "mkMain", "--cycles=2", "--vcd=waves.vcd").succeeded();

    assertThat(work.read("waves.vcd").replace('\n', ' '))
        .contains("$scope module gcd $end $var wire 1 $ WILL_FIRE_RL_swap $end")
        .contains("$var reg 32 ' x $end")
        .endsWith("#10 1! 0\" 1$ b1 & b11000 ' b10000 ( 1) #15 0! #20 1! 0$ b10000 ' b11000 ( ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mkTwoClocks                     | 1 | error[X0901]: `other` cannot be interpreted
          mkLoaded                        | 1 | error[X0905]: cannot load `words` from `words.hex`
          mkSelfFeeding --order=spin      | 1 | error[X0908]
          mkTwoWriters --order=one,tow    | 1 | error[X0909]: `mkTwoWriters` has no rule `tow`
          mkWithArgument                  | 1 | error[X0910]
          mkIdling --vcd=nowhere/w.vcd    | 1 | error[X0911]
          mkIdling --vcd=Typed.bsv        | 1 | it exists, and is not a waveform
          mkIdling --cycles=-1            | 2 | cannot be negative
          mkIdling --seed=1               | 2 | --seed means nothing
          mkIdling --validate --trace     | 2 | --validate cannot be given with
          mkIdling fast                   | 2 | has no plus sign
          """)
  void whatCannotBeRunIsRefused(String words, int status, String message) {
    Workspace.Outcome outcome = run(words.split(" ", -1));

    assertThat(outcome.log()).contains(message);
    assertThat(outcome.status()).isEqualTo(status);
  }

  private Workspace.Outcome run(String... words) {
    return work.gavel(after(List.of("run"), words));
  }

  private Story story(String... words) {
    return Story.of(work, after(List.of(), words).toArray(String[]::new));
  }

  /** The lines of the output, with spaces between. */
  private String printed(String... words) {
    return String.join(" ", run(words).succeeded().log().lines().toList());
  }

  private static List<String> after(List<String> start, String... words) {
    List<String> all = new ArrayList<>(start);
    all.addAll(List.of("-suppress-warnings", "ALL", "Odd.bsv"));
    all.addAll(List.of(words));
    return all;
  }
}
