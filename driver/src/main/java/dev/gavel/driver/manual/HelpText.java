package dev.gavel.driver.manual;

import dev.gavel.driver.manual.Manual.Entry;
import dev.gavel.driver.manual.Manual.Option;
import java.util.List;

/** The text of {@code --help} and {@code --help-all}, for a screen of 24 lines and 80 columns. */
public final class HelpText {
  private static final int COLUMNS = 80;
  private static final int EXAMPLE_WIDTH = 42;
  private static final int SHORT_TERM_WIDTH = 14;
  private static final int FLAG_WIDTH = 28;

  private final StringBuilder text = new StringBuilder();

  private HelpText(Manual manual) {
    text.append("Gavel ").append(Manual.SUMMARY).append(".\n");
    table(Manual.EXAMPLES, EXAMPLE_WIDTH);
    text.append("\nCommands, each with its own --help:\n");
    table(
        manual.commands().stream()
            .map(command -> new Entry("gavel " + command.name(), command.summary()))
            .toList(),
        SHORT_TERM_WIDTH + 2);
  }

  public static String brief(Manual manual) {
    HelpText help = new HelpText(manual);
    help.text.append("\nFlags are bsc's, and more; --help-all lists them all.\n");
    help.options(manual.options().stream().filter(Option::isCommon).toList(), SHORT_TERM_WIDTH + 2);
    return help.text.toString();
  }

  public static String full(Manual manual) {
    HelpText help = new HelpText(manual);
    for (Manual.Section section : manual.sections()) {
      help.text.append('\n').append(section.title()).append(":\n");
      help.options(section.options(), FLAG_WIDTH);
    }
    return help.text
        + "\nTurn a switch off with -no-, as in -no-aggressive-conditions. Those marked (on)\n"
        + "are on unless you do.\n";
  }

  private void options(List<Option> options, int width) {
    table(options.stream().map(Option::entry).toList(), width);
  }

  private void table(List<Entry> entries, int width) {
    for (Entry entry : entries) {
      StringBuilder line = new StringBuilder("  " + entry.term());
      boolean startsText = true;
      for (String word : entry.text().split("\\s+", -1)) {
        boolean isFull =
            startsText ? entry.term().length() >= width : line.length() + word.length() >= COLUMNS;
        if (isFull) {
          text.append(line).append('\n');
          line.setLength(0);
        }
        line.append(" ".repeat(Math.max(1, width + 2 - line.length()))).append(word);
        startsText = false;
      }
      text.append(line).append('\n');
    }
  }
}
