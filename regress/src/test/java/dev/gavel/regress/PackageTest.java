package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive that {@code scripts/package} makes works where it is unpacked. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PackageTest {
  private Workspace home;

  @BeforeAll
  void packAndUnpack(@TempDir Path folder) throws Exception {
    Workspace work = new Workspace(folder);
    String script = Workspace.PROJECT.resolve("scripts/package").toString();
    String archive =
        work.run(List.of(script, "--from", System.getProperty("gavel.home"), "made"))
            .succeeded()
            .log()
            .strip();
    home = new Workspace(Files.createDirectory(folder.resolve("some where")));
    work.run(List.of("tar", "-xzf", archive, "-C", "some where", "--strip-components=1"))
        .succeeded();
  }

  @Test
  void theExamplesReachASimulationAndABitstream() throws Exception {
    List<String> make =
        List.of(
            "make",
            "-s",
            "-C",
            "examples",
            "sim",
            "bitstream",
            "DESIGN=Uart",
            "SIMULATOR=verilator");

    assertThat(home.run(make).succeeded().log())
        .contains("\nPASS\n", "SB_LUT4", "(PASS at 12.00 MHz)");
    byte[] bitstream = Files.readAllBytes(home.folder().resolve("examples/build/Uart/mkUart.bin"));
    // The word with which an iCE40 finds the start of its configuration.
    assertThat(HexFormat.of().formatHex(bitstream, 0, 16)).contains("7eaa997e");
  }

  @Test
  void itAnswersToTheNameOfBsc() throws Exception {
    assertThat(home.run(List.of("bin/bsc", "-v")).succeeded().log()).startsWith("Gavel ");
    assertThat(home.read("share/man/man1/bsc.1")).startsWith(".TH GAVEL 1");
    assertThat(home.read("share/bash-completion/completions/bsc")).contains("_gavel gavel bsc");
  }

  @ParameterizedTest
  @ValueSource(strings = {"C", "xx_XX", "xx_XX.UTF-8"})
  void aPathMayHaveAccentsInAnyLocale(String locale) throws Exception {
    // The shell makes the name, since this JVM may itself be in the C locale.
    String script =
        """
        folder=$(printf 'd\\303\\251 j\\303\\240')
        mkdir "$folder" && trap 'rm -r "$folder"' EXIT
        cp examples/Gcd.bsv "$folder"
        env -u LC_ALL -u LC_CTYPE LANG="$0" bin/gavel -verilog "$folder/Gcd.bsv"
        cat "$folder/mkGcd.v"
        """;

    assertThat(home.run(List.of("sh", "-ec", script, locale)).succeeded().log())
        .contains("module mkGcd");
  }

  @Test
  void theProgramInTheApiGuideRunsAgainstIt() throws IOException, InterruptedException {
    home.write(
        "Build.java", home.read("docs/api.md").replaceFirst("(?s).*?```java\n(.*?)```.*", "$1"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

    Workspace.Outcome ran =
        home.run(
            List.of(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                "lib/gavel.jar",
                "Build.java",
                "examples/Gcd.bsv"));

    assertThat(ran.succeeded().log()).contains("mkGcd is in ");
    assertThat(home.read("out/mkGcd.v")).contains("module mkGcd");
  }
}
