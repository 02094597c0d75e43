package dev.gavel.driver.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** A parsed command line. */
final class Arguments {
  private final CommandLine parser;
  private final ParseResult parsed;

  private Arguments(CommandLine parser, ParseResult parsed) {
    this.parser = parser;
    this.parsed = parsed;
  }

  static Arguments parse(List<String> words) {
    CommandLine parser = new CommandLine(specification());
    try {
      return new Arguments(
          parser, parser.parseArgs(withoutRuntimeFlags(words).toArray(new String[0])));
    } catch (CommandLine.UnmatchedArgumentException e) {
      throw new UsageError("unknown flag `" + e.getUnmatched().get(0) + "`");
    } catch (CommandLine.MissingParameterException e) {
      throw new UsageError(
          "`" + ((OptionSpec) e.getMissing().get(0)).longestName() + "` needs a value after it");
    } catch (CommandLine.ParameterException e) {
      throw new UsageError(String.valueOf(e.getMessage()));
    }
  }

  /** Built without annotations, whose reflection would slow every start. */
  private static CommandSpec specification() {
    CommandSpec command = CommandSpec.create().name("gavel");
    command
        .parser()
        .posixClusteredShortOptionsAllowed(false)
        .overwrittenOptionsAllowed(true)
        .expandAtFiles(false);
    for (Flag flag : Flag.values()) {
      OptionSpec.Builder option =
          OptionSpec.builder(flag.names().toArray(new String[0])).description(flag.help());
      if (flag.form() == Flag.Form.VALUE) {
        option.type(List.class).auxiliaryTypes(String.class).arity("1");
        option.paramLabel(flag.valueLabel()).hideParamSyntax(true);
      }
      command.addOption(option.build());
      if (flag.form() == Flag.Form.SWITCH) {
        command.addOption(OptionSpec.builder(flag.negatedSpelling()).hidden(true).build());
      }
    }
    return command.addPositional(
        PositionalParamSpec.builder()
            .type(List.class)
            .auxiliaryTypes(String.class)
            .hidden(true)
            .build());
  }

  /** Makefiles size bsc's heap and stack between {@code +RTS} and {@code -RTS}. */
  private static List<String> withoutRuntimeFlags(List<String> words) {
    List<String> kept = new ArrayList<>();
    boolean inside = false;
    for (String word : words) {
      if (word.equals("+RTS") || word.equals("-RTS")) {
        inside = word.equals("+RTS");
      } else if (!inside) {
        kept.add(word);
      }
    }
    return kept;
  }

  boolean has(Flag flag) {
    return isOn(flag, false);
  }

  boolean isOn(Flag flag, boolean byDefault) {
    List<String> spellings = spellings();
    int on = spellings.lastIndexOf(flag.spelling());
    int off = spellings.lastIndexOf(flag.negatedSpelling());
    return on == off ? byDefault : on > off;
  }

  /** The flags given, in order, each under its first name. */
  List<String> spellings() {
    List<String> spellings = new ArrayList<>();
    for (OptionSpec option : parsed.matchedOptions()) {
      spellings.add(option.names()[0]);
    }
    return spellings;
  }

  List<String> values(Flag flag) {
    return parsed.matchedOptionValue(flag.spelling(), List.of());
  }

  @Nullable String last(Flag flag) {
    List<String> values = values(flag);
    return values.isEmpty() ? null : values.get(values.size() - 1);
  }

  @Nullable Path folder(Flag flag) {
    String name = last(flag);
    return name == null ? null : Path.of(name);
  }

  /** Every item of every value, cut at {@code separator}. */
  List<String> items(Flag flag, String separator) {
    List<String> items = new ArrayList<>();
    for (String value : values(flag)) {
      items.addAll(List.of(value.split(separator, -1)));
    }
    return items;
  }

  long count(Flag flag, long byDefault) {
    String text = last(flag);
    if (text == null) {
      return byDefault;
    }
    if (!text.matches("0*[1-9][0-9]{0,17}")) {
      throw invalid(flag, text, "a positive number");
    }
    return Long.parseLong(text);
  }

  List<String> files() {
    return parsed.matchedPositionalValue(0, List.of());
  }

  static UsageError invalid(Flag flag, String given, String expected) {
    return new UsageError("`" + flag.spelling() + "` takes " + expected + ", not `" + given + "`");
  }

  void printHelp(PrintWriter out) {
    parser.setSeparator(" ");
    parser
        .getCommandSpec()
        .usageMessage()
        .width(100)
        .longOptionsMaxWidth(30)
        .sortOptions(false)
        .synopsisHeading("Gavel compiles Bluespec to Verilog.%n%n")
        .customSynopsis(
            "  gavel -verilog -u -vdir build Top.bsv                      compile",
            "  gavel -verilog -vsim verilator -vdir build -e mkTop -o sim  link a simulation")
        .optionListHeading("%n")
        .footer("%nTurn a switch off with -no-, as in -no-aggressive-conditions.");
    parser.usage(out, CommandLine.Help.Ansi.OFF);
  }
}
