package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Damaged copies of the project's own sources get an answer or a located error: never an internal
 * error, a stack trace or a hang. The property {@code gavel.mutations} says how many to try.
 */
class MutationTest {
  private static final int COUNT = Integer.getInteger("gavel.mutations", 400);
  private static final int FIRST = Integer.getInteger("gavel.mutations.from", 0);

  private static final int SHARES_OF_A_SOUND_SOURCE = 5;

  /** Only there to end a hang. */
  private static final Duration LONGEST_RUN = Duration.ofMinutes(2);

  private static final Path KEPT = Workspace.PROJECT.resolve("regress/target/mutants");
  private static final List<String> FOLDERS =
      List.of(
          "regress/cases",
          "examples",
          "frontend/src/main/bluespec",
          "templates/src",
          "codegen-verilog/src");
  private static final Pattern CRASH =
      Pattern.compile("(?m)^gavel: internal error|^\\tat dev\\.gavel");

  /** An error in the library, or at no place unless it concerns a flag's argument. */
  private static final Pattern UNLOCATED =
      Pattern.compile("(?m)^(%/\\S*|gavel): error\\[(?!.* defines no module)");

  private record Source(Path file, String name, int copy, String text, List<String> flags) {
    /** Adding a file to the project leaves the mutants of the others as they were. */
    long seed(int round) {
      return (Workspace.PROJECT.relativize(file) + name + copy).hashCode() * 1_000_003L + round;
    }
  }

  @Test
  void damagedSourcesNeverCrashTheCompiler(@TempDir Path scratch) throws IOException {
    List<Source> sources = sources();
    List<String> failures = new ArrayList<>();
    Map<String, Integer> outcomes = new TreeMap<>();
    for (int i = FIRST; i < FIRST + COUNT; i++) {
      Source source = sources.get(i % sources.size());
      Random random = new Random(source.seed(i / sources.size()));
      random.nextLong();
      String mutant = new Mutator(source.name(), random).mutate(source.text());
      Workspace work = new Workspace(Files.createDirectory(scratch.resolve("m" + i)));
      work.copyFrom(source.file().resolveSibling("support"));
      work.write(source.name(), mutant);

      Workspace.Outcome outcome =
          assertTimeoutPreemptively(
              LONGEST_RUN, () -> work.gavel(command(source)), "mutant " + i + " hangs:\n" + mutant);
      outcomes.merge(source.name().replaceAll(".*\\.", "") + " " + stage(outcome), 1, Integer::sum);
      if (outcome.status() > 1
          || CRASH.matcher(outcome.log()).find()
          || UNLOCATED.matcher(outcome.log()).find()) {
        new Workspace(KEPT).write(i + "/" + source.name(), mutant);
        new Workspace(KEPT).write(i + "/log", command(source) + "\n" + outcome.log());
        failures.add(KEPT.resolve(i + "/" + source.name()).toString());
      }
    }
    System.out.println(
        COUNT
            + " mutants of "
            + sources.stream().filter(source -> source.copy() == 0).count()
            + " sources: "
            + outcomes);
    assertThat(failures).isEmpty();
    assertThat(outcomes).as("some mutants get through every stage").containsKey("bsv accepted");
  }

  private static List<String> command(Source source) {
    List<String> command =
        new ArrayList<>(
            source.name().endsWith(".v") ? List.of("lint") : List.of("-verilog", "-u", "-j", "1"));
    command.addAll(source.flags());
    command.add(source.name());
    return command;
  }

  /** The letter of the first error's code, which tells how far the mutant got. */
  private static String stage(Workspace.Outcome outcome) {
    int code = outcome.log().indexOf("error[") + "error[".length();
    return outcome.status() == 0
        ? "accepted"
        : code < "error[".length() ? "other" : outcome.log().substring(code, code + 1);
  }

  private static List<Source> sources() throws IOException {
    List<Source> sources = new ArrayList<>();
    for (String folder : FOLDERS) {
      try (Stream<Path> files = Files.walk(Workspace.PROJECT.resolve(folder))) {
        for (Path file :
            files.filter(file -> file.toString().matches(".*\\.(bsv|bs|v)")).sorted().toList()) {
          if (file.toString().endsWith(".v")) {
            for (int copy = 0; copy < SHARES_OF_A_SOUND_SOURCE; copy++) {
              sources.add(
                  new Source(
                      file,
                      file.getFileName().toString(),
                      copy,
                      Files.readString(file),
                      List.of()));
            }
            continue;
          }
          for (Case test : Case.allIn(file)) {
            String text = String.join("\n", test.lines()) + "\n";
            // A source that is sound to begin with has more stages to reach.
            boolean isSound =
                test.texts("error").isEmpty() && !text.contains("import \"primitive\"");
            for (int copy = 0; copy < (isSound ? SHARES_OF_A_SOUND_SOURCE : 1); copy++) {
              sources.add(new Source(file, test.sourceName(), copy, text, test.words("flags")));
            }
          }
        }
      }
    }
    // With the limit on steps lifted, a loop without end is meant to run on.
    sources.removeIf(source -> source.text().contains("-steps"));
    // A small batch is then a fair sample.
    sources.sort(Comparator.comparingInt(source -> new Random(source.seed(0)).nextInt()));
    return sources;
  }
}
