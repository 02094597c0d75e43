package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.driver.cli.Manuals;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The help, the man page, completion, and the hints that follow a wrong call. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class HelpTest {
  private Workspace work;

  @BeforeAll
  void writeManuals(@TempDir Path folder) {
    work = new Workspace(folder);
    Manuals.main(new String[] {folder.toString()});
  }

  @Test
  void theHelpFitsAScreenAndLeadsWithExamples() {
    List<String> lines = work.gavel("--help").succeeded().log().lines().toList();

    assertThat(lines).hasSizeLessThan(24).allMatch(line -> line.length() <= 80);
    assertThat(lines.get(1)).startsWith("  gavel -verilog -u");
    assertThat(lines).anyMatch(line -> line.contains("--help-all"));
  }

  @Test
  void noWordsGiveTheHelpAsAWrongCall() {
    assertThat(work.gavel()).isEqualTo(new Workspace.Outcome(2, work.gavel("help").log()));
    assertThat(work.gavel("help", "lint")).isEqualTo(work.gavel("lint", "--help").succeeded());
  }

  @Test
  void theFullHelpAndTheManPageHaveEveryFlag() throws Exception {
    String help = work.gavel("--help-all").succeeded().log();
    assertThat(help.lines()).allMatch(line -> line.length() <= 80);
    List<String> flags =
        help.lines()
            .filter(line -> line.startsWith("  -"))
            .map(line -> line.strip().split("[ ,]", 2)[0])
            .toList();

    String page =
        work.run(List.of("groff", "-man", "-ww", "-Tascii", "-P-cbou", "man/man1/gavel.1"))
            .succeeded()
            .log();

    assertThat(flags).contains("-verilog", "--arbiter", "--max-width", "--help-all");
    assertThat(page)
        .startsWith("GAVEL(1)")
        .contains(flags)
        .contains("--waive")
        .doesNotContain("troff:");
  }

  @ParameterizedTest
  @CsvSource({
    "gavel wid, widths",
    "gavel -verilog -no-split, -no-split-if",
    "gavel lint --wai, --waive",
    "gavel -unspecified-to X, X",
    "gavel --color = al, always",
    "gavel -verilog wid, ''"
  })
  void bashCompletes(String line, String completion) throws Exception {
    String script =
        """
        source bash-completion/completions/gavel
        read -ra COMP_WORDS <<<"$0"
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _gavel gavel "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
        echo -n "${COMPREPLY[*]}"
        """;

    assertThat(work.run(List.of("bash", "-c", script, line)).succeeded().log())
        .isEqualTo(completion);
  }

  @Test
  void zshIsGivenTheFlagsOfTheCommand() throws Exception {
    String script =
        "_arguments() { print -l -- $@ }; words=(gavel lint -); CURRENT=3;"
            + " () { source zsh/site-functions/_gavel }";

    assertThat(work.run(List.of("zsh", "-fc", script)).succeeded().log())
        .contains("*--waive=[")
        .doesNotContain("*-verilog[");
  }

  @ParameterizedTest
  @CsvSource({
    "-verilgo Top.bsv, did you mean `-verilog`?",
    "--verilog Top.bsv, did you mean `-verilog`?",
    "-DWIDTH=4 Top.bsv, write `-D WIDTH=4`",
    "lnit Top.v, did you mean `lint`?",
    "-u run Top.bsv, must come before any flag",
    "Top.v, check it with `gavel lint`"
  })
  void aSlipGetsAHint(String words, String hint) {
    Workspace.Outcome outcome = work.gavel(words.split(" ", -1));

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.log()).contains(hint);
  }
}
