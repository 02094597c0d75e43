package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows docs/tutorial.md. A {@code bsv} block is the file that its first line names, a {@code
 * diff} block edits the last such file, and a {@code console} block is commands with what they
 * print, where a line of dots stands for any lines.
 */
class TutorialTest {
  private static final Pattern BLOCK = Pattern.compile("(?sm)^```(\\w+)\n(.*?)^```");

  private final SoftAssertions outputs = new SoftAssertions();

  @Test
  void everyStepDoesWhatThePageSays(@TempDir Path folder) throws Exception {
    Workspace work = new Workspace(folder);
    String file = "";
    Matcher block = BLOCK.matcher(Files.readString(Workspace.PROJECT.resolve("docs/tutorial.md")));
    while (block.find()) {
      String text = block.group(2);
      switch (block.group(1)) {
        case "bsv" -> {
          file = text.substring("// ".length(), text.indexOf('\n'));
          work.write(file, text);
        }
        case "diff" -> edit(work, file, text);
        default -> type(work, text);
      }
    }

    outputs.assertAll();
    assertThat(folder.resolve("collatz.bin")).isNotEmptyFile();
  }

  private static void edit(Workspace work, String file, String diff) throws IOException {
    String before = side(diff, "+");
    assertThat(work.read(file)).containsOnlyOnce(before);
    work.write(file, work.read(file).replace(before, side(diff, "-")));
  }

  private static String side(String diff, String otherMark) {
    return diff.lines()
        .filter(line -> !line.startsWith(otherMark))
        .map(line -> line.substring(1) + "\n")
        .collect(Collectors.joining());
  }

  private void type(Workspace work, String session) throws IOException, InterruptedException {
    for (String exchange : session.substring("$ ".length()).split("(?m)^\\$ ", -1)) {
      String command = exchange.substring(0, exchange.indexOf('\n'));
      String expected = exchange.substring(command.length() + 1);
      List<String> words = List.of(command.split(" ", -1));
      Workspace.Outcome outcome =
          words.get(0).equals("gavel")
              ? work.gavel(words.subList(1, words.size()))
              : work.run(List.of("sh", "-c", command));

      String pattern =
          expected
              .lines()
              .map(line -> line.equals("...") ? "(?s:.*)" : Pattern.quote(line + "\n"))
              .collect(Collectors.joining());
      outputs.assertThat(outcome.log()).as(command).matches(pattern);
      outputs
          .assertThat(outcome.status())
          .as(command)
          .isEqualTo(expected.contains(": error[") ? 1 : 0);
    }
  }
}
