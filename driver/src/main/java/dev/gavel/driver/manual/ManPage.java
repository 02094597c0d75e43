package dev.gavel.driver.manual;

import dev.gavel.driver.manual.Manual.Entry;
import dev.gavel.driver.manual.Manual.Option;
import java.util.List;

/** The page {@code gavel(1)}, in the man macros of roff. */
public final class ManPage {
  private static final String DESCRIPTION =
      """
      Gavel compiles Bluespec, in BSV or Classic syntax, to synthesizable Verilog. It takes the
      sources and flags of bsc, and can be run under that name. A switch is turned off by its form
      with -no-, as in -no-aggressive-conditions; those marked (on) are on by default. In a search
      path, + is the path so far and % is the installation.""";

  private static final List<Entry> STATUSES =
      List.of(
          new Entry("0", "Success."),
          new Entry("1", "A fault in the design."),
          new Entry("2", "A wrong command line."),
          new Entry("70", "A fault in Gavel or in its installation."));

  private static final List<Entry> ENVIRONMENT =
      List.of(
          new Entry("BSC_OPTIONS", "Flags that go before those of the command line."),
          new Entry("BSC_VERILOG_SIM", "The default of -vsim."),
          new Entry("BLUESPECDIR", "The default of -i."),
          new Entry("NO_COLOR", "If not empty, --color=auto means never."),
          new Entry("JAVA_HOME", "The Java to run on, 17 or later; otherwise the one on the PATH."),
          new Entry("GAVEL_JAVA_OPTIONS", "Options for Java, such as -Xmx8g."),
          new Entry("GAVEL_TRACE", "If set, a fault in Gavel prints its stack."));

  private final StringBuilder roff = new StringBuilder();

  private ManPage() {}

  public static String of(Manual manual) {
    ManPage page = new ManPage();
    page.add(manual);
    return page.roff.toString();
  }

  private void add(Manual manual) {
    roff.append(".TH GAVEL 1 \"\" \"Gavel ").append(manual.release()).append("\"\n.nh\n.ad l\n");
    heading("SH", "NAME");
    text("gavel - " + Manual.SUMMARY);
    heading("SH", "SYNOPSIS");
    synopsis("gavel", "FILE.bsv");
    synopsis("gavel -e", "MODULE [FILE...]");
    manual.commands().forEach(command -> synopsis("gavel " + command.name(), command.operands()));
    heading("SH", "DESCRIPTION");
    text(DESCRIPTION);
    heading("SH", "EXAMPLES");
    entries(Manual.EXAMPLES);
    heading("SH", "OPTIONS");
    for (Manual.Section section : manual.sections()) {
      heading("SS", section.title());
      options(section.options());
    }
    heading("SH", "COMMANDS");
    for (Manual.Command command : manual.commands()) {
      heading("SS", "gavel " + command.name());
      text(command.summary());
      options(command.options());
    }
    heading("SH", "EXIT STATUS");
    entries(STATUSES);
    heading("SH", "ENVIRONMENT");
    entries(ENVIRONMENT);
    heading("SH", "SEE ALSO");
    text("The folder docs of the installation, starting with tutorial.md.");
  }

  private void heading(String macro, String title) {
    roff.append('.').append(macro).append(" \"").append(escaped(title)).append("\"\n");
  }

  private void synopsis(String command, String operands) {
    roff.append(bold(command)).append(escaped(" " + operands + " [OPTION...]")).append("\n.br\n");
  }

  private void options(List<Option> options) {
    entries(options.stream().map(Option::entry).toList());
  }

  private void entries(List<Entry> entries) {
    for (Entry entry : entries) {
      roff.append(".TP\n").append(bold(entry.term())).append('\n');
      text(entry.text());
    }
  }

  /** The escape at the start keeps a line that begins with a dot from being taken for a macro. */
  private void text(String prose) {
    prose
        .lines()
        .forEach(
            line ->
                roff.append(line.matches("[.'].*") ? "\\&" : "")
                    .append(escaped(line))
                    .append('\n'));
  }

  private static String bold(String text) {
    return "\\fB" + escaped(text) + "\\fR";
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\e").replace("-", "\\-");
  }
}
