package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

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

/** The cases under regress/cases print the same in the interpreter as in a Verilog simulator. */
class InterpretedCasesTest {
  private static final Path CASES = Workspace.PROJECT.resolve("regress/cases");

  /** A pattern for the folders to take the cases from. */
  private static final String FOLDERS =
      System.getProperty("gavel.interpreted", "scheduling|pipelined|rates");

  @TestFactory
  List<DynamicTest> cases(@TempDir Path scratch) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.walk(CASES, 2)) {
      for (Path file : files.filter(InterpretedCasesTest::isWanted).sorted().toList()) {
        for (Case test : Case.allIn(file)) {
          // One that names its simulator prints unknown bits, and one that links needs more files.
          if (!test.expectedOutput().isEmpty()
              && test.words("simulator").isEmpty()
              && test.words("link").isEmpty()) {
            tests.add(
                DynamicTest.dynamicTest(
                    CASES.relativize(file) + " " + test.name(),
                    () -> check(test, Files.createTempDirectory(scratch, test.name()))));
          }
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static boolean isWanted(Path file) {
    return file.toString().matches(".*\\.bsv?")
        && file.getParent().getFileName().toString().matches(FOLDERS);
  }

  private static void check(Case test, Path folder) throws IOException {
    Workspace work = new Workspace(folder);
    work.copyFrom(test.file().resolveSibling("support"));
    work.write(test.sourceName(), String.join("\n", test.lines()) + "\n");
    List<String> command = new ArrayList<>(List.of("run", test.sourceName(), test.top()));
    command.addAll(test.words("flags"));
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();

    Main.run(command, folder, Map.of(), new PrintWriter(out), new PrintWriter(err));

    assumeFalse(err.toString().matches("(?s).*error\\[X090[123]].*"), "it needs what has no model");
    assertThat(out.toString().lines().map(String::stripTrailing))
        .as("%s%n%s", test.name(), err)
        .containsExactlyElementsOf(
            test.expectedOutput().stream().map(String::stripTrailing).toList());
  }
}
