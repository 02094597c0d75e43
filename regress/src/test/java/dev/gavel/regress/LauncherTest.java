package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The script that starts an installed compiler. */
class LauncherTest {
  /** The shell spells the accent, since this JVM may itself be in the C locale. */
  private static final String TWO_FIRST_CALLS =
      """
      set -e
      cp -R "$2" 'my tools'
      chmod +x 'my tools/bin/gavel'
      design=$(printf 'caf\\303\\251')
      mkdir "$design"
      cp "$1/examples/Gcd.bsv" "$design"
      LC_ALL=C 'my tools/bin/gavel' -verilog -vdir first "$design/Gcd.bsv" &
      LC_ALL=xx_XX.UTF-8 'my tools/bin/gavel' -verilog -vdir second "$design/Gcd.bsv"
      wait $!
      rm -r "$design"
      """;

  @Test
  void firstCallsAtOnceInAnyLocaleCompileAndLeaveOneClassArchive(@TempDir Path folder)
      throws IOException, InterruptedException {
    Workspace work = new Workspace(folder);
    String home = System.getProperty("gavel.home");

    work.run(List.of("bash", "-c", TWO_FIRST_CALLS, "bash", Workspace.PROJECT.toString(), home))
        .succeeded();

    assertThat(work.read("first/mkGcd.v")).contains("module mkGcd");
    assertThat(work.read("second/mkGcd.v")).isEqualTo(work.read("first/mkGcd.v"));
    assertThat(new Workspace(folder.resolve("my tools/cache")).files(""))
        .singleElement()
        .satisfies(archive -> assertThat(archive).isNotEmptyFile());
  }
}
