package dev.gavel.driver.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The progress line, with its clock moved by hand. */
final class ProgressLineTest {
  private final StringWriter screen = new StringWriter();
  private final PrintWriter terminal = new PrintWriter(screen, true);
  private final ProgressLine line =
      new ProgressLine(new Console(terminal, terminal, Path.of(""), false), terminal);

  @Test
  void aShortBuildShowsNone() {
    line.reached("Top", 0, 1);
    line.progress("compiling Top.bsv");
    line.close();
    assertThat(screen.toString()).isEqualTo("compiling Top.bsv\n");
  }

  @Test
  void itMakesWayForMessagesAndIsGoneAtTheEnd() {
    line.reached("Cpu", 2, 5);
    line.tick();
    line.progress("wrote mkCpu.v");
    line.close();
    line.tick();
    assertThat(screen.toString().replace("\r\033[K", "<erase>"))
        .isEqualTo("[3/5] Cpu, 1 s<erase>wrote mkCpu.v\n[3/5] Cpu, 1 s<erase>");
  }
}
