package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.driver.explain.Explanation;
import dev.gavel.driver.explain.Explanations;
import dev.gavel.ir.diag.DiagnosticKind;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every code has an explanation, whose example gives that code and whose cure gives no message.
 * {@code -Dgavel.codes=REGEX} runs some of them. X0003 fills the compiler's whole stack, so it runs
 * only when it is named.
 */
class ExplainTest {
  private static final Pattern MESSAGE = Pattern.compile("(?:error|warning|message)\\[(\\w+)\\]");

  @TempDir private Path scratch;

  @Test
  void everyCodeOfTheCatalogueIsExplainedAndNoOther() throws Exception {
    Set<String> codes = new TreeSet<>();
    Workspace catalogue =
        new Workspace(Workspace.PROJECT.resolve("ir/src/main/java/dev/gavel/ir/diag"));
    for (Path file : catalogue.files(".java")) {
      String name = file.getFileName().toString().replace(".java", "");
      Class<?> type =
          name.contains("-") ? Object.class : Class.forName("dev.gavel.ir.diag." + name);
      if (type.isEnum() && DiagnosticKind.class.isAssignableFrom(type)) {
        Stream.of(type.getEnumConstants())
            .forEach(kind -> codes.add(((DiagnosticKind) kind).code()));
      }
    }
    Set<String> explained = Explanations.load().keySet();
    assertThat(codes.stream().filter(code -> !explained.contains(code)))
        .as("not explained")
        .isEmpty();
    assertThat(explained.stream().filter(code -> !codes.contains(code)))
        .as("no such code")
        .isEmpty();
  }

  @TestFactory
  Stream<DynamicTest> examplesAreTrue() {
    return Explanations.load().values().stream()
        .filter(entry -> entry.code().matches(System.getProperty("gavel.codes", "(?!X0003).*")))
        .map(entry -> DynamicTest.dynamicTest(entry.code(), () -> check(entry)));
  }

  private void check(Explanation entry) throws Exception {
    Workspace.Outcome example = perform(entry.example());
    assertThat(codes(example))
        .as("the example of %s gave%n%s", entry.code(), example.log())
        .contains(entry.code());
    Workspace.Outcome cure = perform(entry.cure());
    assertThat(codes(cure)).as("the cure of %s gave%n%s", entry.code(), cure.log()).isEmpty();
    cure.succeeded();
  }

  private static List<String> codes(Workspace.Outcome outcome) {
    return MESSAGE.matcher(outcome.log()).results().map(found -> found.group(1)).toList();
  }

  /** Returns the outcome of the last command, before which all must succeed. */
  private Workspace.Outcome perform(List<Explanation.Step> steps) throws Exception {
    Workspace work = new Workspace(Files.createTempDirectory(scratch, "example"));
    Workspace.Outcome outcome = new Workspace.Outcome(0, "");
    for (Explanation.Step step : steps) {
      outcome.succeeded();
      if (step instanceof Explanation.Source source) {
        String[] parts = source.name().split(", saved as ", -1);
        Path file = work.folder().resolve(parts[0]);
        Files.createDirectories(file.getParent());
        Files.write(
            file,
            source.lines(),
            parts.length > 1 ? Charset.forName(parts[1]) : StandardCharsets.UTF_8);
      } else if (step instanceof Explanation.Command command) {
        List<String> words = List.of(command.line().split(" ", -1));
        outcome = run(words, work);
      }
    }
    return outcome;
  }

  /** Tools are found by the environment of the process, so a command that sets it needs its own. */
  private static Workspace.Outcome run(List<String> words, Workspace work) throws Exception {
    int program = words.indexOf("gavel");
    List<String> arguments = words.subList(program + 1, words.size());
    if (program == 0) {
      return work.gavel(arguments);
    }
    List<String> command = new ArrayList<>(List.of("env"));
    command.addAll(words.subList(0, program));
    command.addAll(Workspace.compilerProcess(arguments));
    return work.run(command);
  }

  @Test
  void printsAnExampleAndItsCure() {
    assertThat(new Workspace(scratch).gavel("explain", "warning[asgn]:").succeeded().log())
        .containsSubsequence(
            "ASGN",
            "Example:",
            "assign y = a;",
            "$ gavel lint Example.v",
            "Cure:",
            "assign y = a[3:0];");
  }

  @Test
  void listsTheCodesAndRefusesOthers() {
    Workspace work = new Workspace(scratch);
    assertThat(work.gavel("explain").succeeded().log()).containsPattern("(?m)^T0020 +A value has");
    assertThat(work.gavel("explain", "T9999"))
        .satisfies(outcome -> assertThat(outcome.status()).isEqualTo(2))
        .satisfies(outcome -> assertThat(outcome.log()).contains("no code `T9999`"));
  }
}
