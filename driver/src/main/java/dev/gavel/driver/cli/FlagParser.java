package dev.gavel.driver.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Describes the flags to picocli, without the annotations whose reflection slows every start. */
final class FlagParser {
  private FlagParser() {}

  static ParseResult parse(List<String> words) {
    List<String> kept = withoutRuntimeFlags(words);
    try {
      return new CommandLine(specificationFor(kept)).parseArgs(kept.toArray(new String[0]));
    } catch (CommandLine.UnmatchedArgumentException e) {
      throw new UsageError("unknown flag `" + e.getUnmatched().get(0) + "`");
    } catch (CommandLine.MissingParameterException e) {
      String flag = ((OptionSpec) e.getMissing().get(0)).longestName();
      throw new UsageError("`" + flag + "` needs a value after it");
    } catch (CommandLine.ParameterException e) {
      throw new UsageError(String.valueOf(e.getMessage()));
    }
  }

  static void printHelp(PrintWriter out) {
    CommandSpec command = CommandSpec.create().name("gavel");
    for (Flag flag : Flag.values()) {
      command.addOption(option(flag));
    }
    command.parser().separator(" ");
    command
        .usageMessage()
        .width(100)
        .longOptionsMaxWidth(30)
        .sortOptions(false)
        .synopsisHeading("Gavel compiles Bluespec to Verilog.%n%n")
        .customSynopsis(
            "  gavel -verilog -u -vdir build Top.bsv                       compile",
            "  gavel -verilog -vsim verilator -vdir build -e mkTop -o sim  link a simulation",
            "  gavel lint Mine.v; gavel widths Mine.v:12                   check your own Verilog")
        .optionListHeading("%n")
        .footer("%nTurn a switch off with -no-, as in -no-aggressive-conditions.");
    new CommandLine(command).usage(out, CommandLine.Help.Ansi.OFF);
  }

  /** Describes only the flags that occur, since each costs time to describe. */
  private static CommandSpec specificationFor(List<String> words) {
    Set<String> given = new LinkedHashSet<>();
    for (String word : words) {
      given.add(word.split("=", 2)[0]);
    }
    CommandSpec command = CommandSpec.create().name("gavel");
    command
        .parser()
        .posixClusteredShortOptionsAllowed(false)
        .overwrittenOptionsAllowed(true)
        .allowOptionsAsOptionParameters(true)
        .expandAtFiles(false);
    for (Flag flag : Flag.values()) {
      if (flag.names().stream().anyMatch(given::contains)) {
        command.addOption(option(flag));
      }
      if (flag.form() == Flag.Form.SWITCH && given.contains(flag.negatedSpelling())) {
        command.addOption(OptionSpec.builder(flag.negatedSpelling()).build());
      }
    }
    for (String word : given) {
      if (IdleFlags.isSwitch(word)) {
        command.addOption(OptionSpec.builder(word).build());
      } else if (IdleFlags.takesValue(word)) {
        command.addOption(OptionSpec.builder(word).type(String.class).build());
      }
    }
    return command.addPositional(
        PositionalParamSpec.builder().type(List.class).auxiliaryTypes(String.class).build());
  }

  private static OptionSpec option(Flag flag) {
    OptionSpec.Builder option =
        OptionSpec.builder(flag.names().toArray(new String[0])).description(flag.help());
    if (flag.form() == Flag.Form.VALUE || flag.form() == Flag.Form.PAIR) {
      option.type(List.class).auxiliaryTypes(String.class).paramLabel(flag.valueLabel());
      option.arity(flag.form() == Flag.Form.PAIR ? "2" : "1");
    }
    return option.build();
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
}
