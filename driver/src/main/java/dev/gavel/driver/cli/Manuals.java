package dev.gavel.driver.cli;

import dev.gavel.driver.library.Library;
import dev.gavel.driver.manual.Completion;
import dev.gavel.driver.manual.ManPage;
import dev.gavel.driver.manual.Manual;
import dev.gavel.driver.store.OutputFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Makes the manual from the tables that the parsers use, so that the two cannot differ. */
public final class Manuals {
  /** The title of each section, by its first flag. */
  private static final Map<Flag, String> SECTIONS =
      Map.of(
          Flag.VERILOG, "Compiling",
          Flag.PATH, "Files and folders",
          Flag.TOP, "Linking",
          Flag.ARBITER, "Elaborating and scheduling",
          Flag.STEPS, "Limits",
          Flag.RESET_PREFIX, "The Verilog output",
          Flag.SHOW_SCHEDULE, "Reports",
          Flag.SUPPRESS_WARNINGS, "Messages");

  private static final Set<Flag> COMMON =
      EnumSet.of(
          Flag.UPDATE,
          Flag.GENERATE,
          Flag.DEFINE,
          Flag.PATH,
          Flag.VERILOG_FOLDER,
          Flag.PACKAGE_FOLDER);

  private Manuals() {}

  /** Writes the man page and the completion scripts under the {@code share} folder given. */
  public static void main(String[] folder) {
    Manual manual = current();
    write(Path.of(folder[0], "man/man1/gavel.1"), ManPage.of(manual));
    write(Path.of(folder[0], "bash-completion/completions/gavel"), Completion.bash(manual));
    write(Path.of(folder[0], "zsh/site-functions/_gavel"), Completion.zsh(manual));
  }

  private static void write(Path file, String text) {
    OutputFiles.write(file.toAbsolutePath(), text.getBytes(StandardCharsets.UTF_8));
  }

  static Manual current() {
    List<Manual.Section> sections = new ArrayList<>();
    for (Flag flag : Flag.values()) {
      String title = SECTIONS.get(flag);
      if (title != null) {
        sections.add(new Manual.Section(title, new ArrayList<>()));
      }
      sections.get(sections.size() - 1).options().add(option(flag));
    }
    return new Manual(
        Library.RELEASE, sections, Subcommand.NAMES.stream().map(Manuals::command).toList());
  }

  private static Manual.Option option(Flag flag) {
    String value = flag.valueLabel();
    return new Manual.Option(
        flag.names(),
        flag.form() == Flag.Form.PAIR ? value + " " + value : value,
        flag.help().replace("%%", "%"),
        flag.form() == Flag.Form.SWITCH,
        COMMON.contains(flag));
  }

  private static Manual.Command command(String name) {
    CommandSpec command =
        Objects.requireNonNull(Subcommand.named(name)).commandLine().getCommandSpec();
    String operands =
        command.positionalParameters().stream()
            .map(Manuals::operand)
            .collect(Collectors.joining(" "));
    // The first sentence is the summary.
    String summary =
        prose(command.usageMessage().description()).replaceFirst("(?s)(?<=\\.)\\s.*", "");
    return new Manual.Command(
        name,
        operands,
        summary,
        command.options().stream()
            .filter(option -> !option.hidden())
            .map(Manuals::option)
            .toList());
  }

  private static String operand(PositionalParamSpec operand) {
    String label = operand.paramLabel() + (operand.isMultiValue() ? "..." : "");
    return operand.arity().min() == 0 ? "[" + label + "]" : label;
  }

  private static Manual.Option option(OptionSpec option) {
    String value = option.arity().max() == 0 ? "" : option.paramLabel();
    return new Manual.Option(
        List.of(option.names()), value, prose(option.description()), false, false);
  }

  /** picocli takes descriptions for format strings. */
  private static String prose(String[] lines) {
    return String.join(" ", lines).replace("%n", " ").replace("%%", "%");
  }
}
