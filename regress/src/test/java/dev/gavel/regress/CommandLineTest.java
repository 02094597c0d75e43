package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Flags, exit statuses and the form of diagnostics. */
class CommandLineTest {
  private static final String COUNTER =
      """
      module mkCount(ReadOnly#(Bit#(`WIDTH)));
         Reg#(Bit#(`WIDTH)) total <- mkReg(0);
         rule up; total <= total + 1; endrule
         rule down; total <= total - 1; endrule
         method _read = total;
      endmodule
      """;

  private Workspace work;

  @BeforeEach
  void writeDesign(@TempDir Path folder) throws IOException {
    work = new Workspace(folder);
    work.write("Count.bsv", COUNTER);
  }

  private Workspace.Outcome compile(String flags) {
    return work.gavel(("-verilog -g mkCount -D WIDTH=4 " + flags + " Count.bsv").split(" +"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -verilog                              | name a .bsv file
          -verilgo Count.bsv                    | unknown flag `-verilgo`
          Count.bsv -vdir                       | `-vdir` needs a value
          Count.bsv Other.bsv                   | name one source file
          notes.txt                             | is not a .bsv or .bs
          -g mkCount Count.bsv                  | needs `-verilog`
          -verilog --arbiter=fair Count.bsv     | round-robin or priority
          -verilog -steps many Count.bsv        | a positive number
          --dump=all Count.bsv                  | core, rules, schedule or netlist
          -verilog -vsim vcs -e mkCount         | iverilog or verilator
          """)
  void aWrongCallExitsWithTwo(String words, String complaint) {
    Workspace.Outcome outcome = work.gavel(words.split(" "));

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.log()).contains(complaint);
  }

  @Test
  void aFaultShowsItsLineWithACaret() throws IOException {
    work.write("Bad.bsv", "Bit#(4) four = 4;\n\tBool wrong = four;\n");

    Workspace.Outcome outcome = work.gavel("Bad.bsv");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.log())
        .contains("Bad.bsv:2:15: error[T0020]: ")
        .contains("    2 | \tBool wrong = four;\n      | \t             ^~~~\n");
  }

  @Test
  void aMissingSourceIsAFaultWithoutATrace() {
    Workspace.Outcome outcome = work.gavel("Absent.bsv");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.log()).contains("Absent.bsv").doesNotContain("Exception");
  }

  @Test
  void outputsGoToTheirFoldersWhichAreMade() throws IOException {
    compile("-vdir v -bdir b -info-dir i -show-schedule").succeeded();

    assertThat(work.read("v/mkCount.v")).contains("module mkCount");
    assertThat(work.read("i/mkCount.sched")).contains("up", "down");
    assertThat(work.folder().resolve("b/Count.bo")).exists();
    assertThat(work.files("")).hasSize(1);
  }

  @Test
  void anUnwritableFolderIsAFault() throws IOException {
    work.write("taken", "");

    Workspace.Outcome outcome = compile("-vdir taken");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.log()).contains("cannot write");
  }

  @ParameterizedTest
  @CsvSource({"core, mkCount =", "rules, rule up", "schedule, down", "netlist, register total"})
  void eachStageDumps(String stage, String text) {
    assertThat(compile("-suppress-warnings ALL --dump=" + stage).succeeded().log()).contains(text);
  }

  @Test
  void warningsCanBeHiddenOrMadeFatal() {
    assertThat(compile("").succeeded().log()).contains("warning[G0010]");
    assertThat(compile("-q -suppress-warnings G0010:G0021").succeeded().log()).isEmpty();
    assertThat(compile("-promote-warnings G0010").status()).isEqualTo(1);
    assertThat(work.folder().resolve("mkCount.v")).doesNotExist();
  }

  @Test
  void theLastFormOfASwitchCounts() throws IOException {
    compile("-no-keep-fires -keep-fires +RTS -K1G -RTS").succeeded();
    assertThat(work.read("mkCount.v")).contains("CAN_FIRE_RL_up");

    compile("-keep-fires -no-keep-fires -keep-fires -no-keep-fires").succeeded();
    assertThat(work.read("mkCount.v")).doesNotContain("CAN_FIRE_RL_up");
  }

  @Test
  void theSameSourceGivesTheSameBytesInAnyFolder(@TempDir Path folder) throws IOException {
    Workspace elsewhere = new Workspace(folder);
    elsewhere.write("Count.bsv", COUNTER);

    compile("").succeeded();
    elsewhere.gavel("-verilog", "-g", "mkCount", "-D", "WIDTH=4", "Count.bsv").succeeded();

    assertThat(elsewhere.read("mkCount.v")).isEqualTo(work.read("mkCount.v"));
  }

  @Test
  void theScheduleIsShownAsGraphsAndByPairs() throws IOException {
    String log =
        compile("-q -suppress-warnings ALL -sched-dot -show-rule-rel RL_up RL_down")
            .succeeded()
            .log();

    assertThat(log).contains("up", "down", "total");
    assertThat(work.read("mkCount_conflict.dot")).contains("digraph", "down");
  }

  @Test
  void preprocessingAlonePrintsTheSource() {
    assertThat(compile("-E").succeeded().log()).contains("Reg#(Bit#(4)) total");
    assertThat(work.folder().resolve("mkCount.v")).doesNotExist();
  }
}
