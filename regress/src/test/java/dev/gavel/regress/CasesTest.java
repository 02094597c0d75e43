package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Runs every case under regress/cases. */
@Execution(ExecutionMode.CONCURRENT)
class CasesTest {
  private static final Path CASES = Workspace.PROJECT.resolve("regress/cases");
  private static final List<String> SIMULATORS =
      List.of(System.getProperty("gavel.simulators", "verilator,iverilog").split(","));
  private static final Pattern DIAGNOSTIC =
      Pattern.compile(
          "^(?:\\S+:(\\d+):\\d+|gavel): (error|warning)\\[(\\w+)\\]", Pattern.MULTILINE);
  private static final Pattern PORT =
      Pattern.compile(
          "^\\s*(input|output) +(?:(?:wire|reg) +)?(?:\\[ *(\\d+):0\\] +)?([\\w$]+)",
          Pattern.MULTILINE);

  private record Reported(String severity, String code, int line, String text) {}

  @TestFactory
  List<DynamicTest> cases(@TempDir Path scratch) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path file : caseFiles()) {
      for (Case test : Case.allIn(file)) {
        tests.add(
            DynamicTest.dynamicTest(
                CASES.relativize(file) + " " + test.name(),
                () -> run(test, new Workspace(Files.createTempDirectory(scratch, test.name())))));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static List<Path> caseFiles() throws IOException {
    String wanted = System.getProperty("gavel.cases", "");
    try (Stream<Path> files = Files.walk(CASES)) {
      return files
          .filter(
              file -> file.toString().matches(".*\\.bsv?") && !file.getParent().endsWith("support"))
          .filter(file -> CASES.relativize(file).toString().contains(wanted))
          .sorted()
          .toList();
    }
  }

  private static void run(Case test, Workspace work) throws IOException, InterruptedException {
    try {
      check(test, work);
    } catch (AssertionError failure) {
      String where = CASES.relativize(test.file()) + " (" + test.name() + "): ";
      throw new AssertionError(where + failure.getMessage(), failure);
    }
  }

  private static void check(Case test, Workspace work) throws IOException, InterruptedException {
    work.copyFrom(test.file().resolveSibling("support"));
    work.write(test.sourceName(), String.join("\n", test.lines()) + "\n");
    List<String> command = new ArrayList<>(List.of("-verilog", "-u"));
    command.addAll(test.words("flags"));
    command.add(test.sourceName());

    Workspace.Outcome outcome = work.gavel(command);

    assertThat(outcome.status()).as(outcome.log()).isEqualTo(test.texts("error").isEmpty() ? 0 : 1);
    checkDiagnostics(test, outcome.log());
    work.write("log", outcome.log());
    checkPatterns(test, work);
    checkPorts(test, work);
    if (outcome.status() == 0) {
      lintOwnOutput(work);
      checkBehaviour(test, work);
    }
  }

  private static void checkDiagnostics(Case test, String log) {
    List<Reported> unmatched = reported(log);
    List<Case.Directive> expected = new ArrayList<>(test.directives("error"));
    expected.addAll(test.directives("warning"));
    // Those tied to a line choose first.
    expected.sort((first, second) -> second.line() - first.line());
    for (Case.Directive directive : expected) {
      String[] parts = (directive.text().trim() + " ").split(" ", 2);
      List<Reported> matches =
          unmatched.stream()
              .filter(
                  seen -> seen.severity().equals(directive.verb()) && seen.code().equals(parts[0]))
              .filter(seen -> directive.line() == 0 || seen.line() == directive.line())
              .filter(seen -> seen.text().contains(parts[1].trim()))
              .toList();
      assertThat(matches).as("%s in%n%s", directive, log).isNotEmpty();
      unmatched.remove(matches.get(0));
    }
    assertThat(unmatched).as("diagnostics that the case does not mark").isEmpty();
  }

  private static List<Reported> reported(String log) {
    List<Reported> all = new ArrayList<>();
    // Source excerpts would repeat the directive's own text.
    for (String entry :
        log.replaceAll("(?m)^ *\\d* \\| .*\n", "").split("(?m)(?=" + DIAGNOSTIC + ")")) {
      Matcher start = DIAGNOSTIC.matcher(entry);
      if (start.lookingAt()) {
        int line = start.group(1) == null ? 0 : Integer.parseInt(start.group(1));
        all.add(new Reported(start.group(2), start.group(3), line, entry));
      }
    }
    return all;
  }

  private static void checkPatterns(Case test, Workspace work) throws IOException {
    for (String text : test.texts("match")) {
      String[] parts = text.split(" ", 2);
      assertThat(work.read(parts[0])).containsPattern("(?m)" + parts[1]);
    }
    for (String text : test.texts("absent")) {
      String[] parts = text.split(" ", 2);
      assertThat(work.read(parts[0])).doesNotContainPattern("(?m)" + parts[1]);
    }
  }

  /** Reads the emitted text back, so that a fault of the printer shows too. */
  private static void lintOwnOutput(Workspace work) throws IOException {
    // A case may import a module that it does not supply.
    List<String> command = new ArrayList<>(List.of("lint", "--waive=MODULE"));
    for (Path file : work.files(".v")) {
      if (Files.readString(file).contains("Generated by Gavel")) {
        command.add(file.toString());
      }
    }
    if (command.size() > 2) {
      work.gavel(command).succeeded();
    }
  }

  private static void checkPorts(Case test, Workspace work) throws IOException {
    for (String text : test.texts("ports")) {
      List<String> words = List.of(text.trim().split(" +"));
      List<String> ports = new ArrayList<>();
      for (Matcher port = PORT.matcher(work.read(words.get(0) + ".v")); port.find(); ) {
        int width = port.group(2) == null ? 1 : Integer.parseInt(port.group(2)) + 1;
        ports.add(port.group(3) + (port.group(1).equals("input") ? "<" : ">") + width);
      }
      assertThat(ports).containsExactlyInAnyOrderElementsOf(words.subList(1, words.size()));
    }
  }

  private static void checkBehaviour(Case test, Workspace work)
      throws IOException, InterruptedException {
    List<String> expected = test.expectedOutput().stream().map(String::stripTrailing).toList();
    if (!expected.isEmpty()) {
      List<String> named = test.words("simulator");
      for (String simulator : named.isEmpty() ? SIMULATORS : named) {
        assertThat(work.simulate(simulator, test.top(), test.words("link")))
            .as(simulator)
            .isEqualTo(expected);
      }
    } else if (!work.files(".v").isEmpty()) {
      List<String> command = new ArrayList<>(List.of("iverilog", "-g2005", "-i", "-t", "null"));
      work.files(".v").forEach(file -> command.add(file.toString()));
      work.run(command).succeeded();
    }
  }
}
