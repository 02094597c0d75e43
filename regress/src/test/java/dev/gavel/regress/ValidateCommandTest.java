package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.driver.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs {@code gavel run --validate} on the cases under regress/validation. In them, {@code match:
 * log} is about the standard error, and a case fails the run if and only if it marks an error.
 */
class ValidateCommandTest {
  private static final Path CASES = Workspace.PROJECT.resolve("regress/validation");

  @TestFactory
  List<DynamicTest> cases(@TempDir Path scratch) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path file : new Workspace(CASES).files(".bsv")) {
      for (Case test : Case.allIn(file)) {
        Path folder = Files.createDirectory(scratch.resolve(test.name()));
        tests.add(DynamicTest.dynamicTest(test.name(), () -> check(test, new Workspace(folder))));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static void check(Case test, Workspace work) throws IOException {
    work.copyFrom(CASES.resolve("support"));
    work.write(test.sourceName(), String.join("\n", test.lines()) + "\n");
    List<String> command =
        Stream.concat(
                Stream.of("run", "--validate", test.sourceName(), test.top()),
                test.words("flags").stream())
            .toList();
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();

    int status =
        Main.run(command, work.folder(), Map.of(), new PrintWriter(out), new PrintWriter(err));

    String log = err.toString();
    assertThat(status).as(log).isEqualTo(test.directives("error").isEmpty() ? 0 : 1);
    assertThat(out.toString().lines().toList()).as(log).isEqualTo(test.expectedOutput());
    for (Case.Directive error : test.directives("error")) {
      String[] parts = error.text().split(" ", 2);
      String place = error.line() == 0 ? "" : test.sourceName() + ":" + error.line() + ":\\d+: ";
      assertThat(log).containsPattern(place + "error\\[" + parts[0] + "]").contains(parts[1]);
    }
    for (String match : test.texts("match")) {
      String[] parts = match.split(" ", 2);
      assertThat(parts[0].equals("log") ? log : work.read(parts[0])).containsPattern(parts[1]);
    }
  }
}
