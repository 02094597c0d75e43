package dev.gavel.driver.explain;

import java.util.List;

/**
 * What a code means.
 *
 * @param example what to do to get the code
 * @param cure the same, mended
 */
public record Explanation(String code, String text, List<Step> example, List<Step> cure) {
  /** One thing to do in an empty folder. */
  public sealed interface Step {}

  /** Write a file. Its name may be followed by a comma and how it is saved. */
  public record Source(String name, List<String> lines) implements Step {}

  /** Run a command. */
  public record Command(String line) implements Step {}

  /** The first sentence of the text. */
  public String summary() {
    return text.replace('\n', ' ').split("(?<=\\.) ", 2)[0];
  }

  /** All of it, for a terminal. */
  public String print() {
    return code + "\n\n" + text + "\n\nExample:\n" + print(example) + "\nCure:\n" + print(cure);
  }

  private static String print(List<Step> steps) {
    StringBuilder text = new StringBuilder();
    for (Step step : steps) {
      if (step instanceof Source source) {
        text.append("\n  ").append(source.name).append(":\n");
        source.lines.forEach(line -> text.append("    ").append(line).append('\n'));
      } else if (step instanceof Command command) {
        text.append("\n  $ ").append(command.line).append('\n');
      }
    }
    return text.toString();
  }
}
