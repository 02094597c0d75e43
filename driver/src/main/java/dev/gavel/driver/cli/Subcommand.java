package dev.gavel.driver.cli;

import dev.gavel.ir.diag.CompileError;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** A command other than compiling and linking: a picocli class, named by the first word. */
interface Subcommand {
  /** Every name that {@link #named} knows, in the order that the help lists them. */
  List<String> NAMES = List.of("run", "refines", "check", "estimate", "lint", "widths", "explain");

  /** Runs with its options filled in, and returns the exit status. */
  int run(Invocation invocation);

  /** Returns null if {@code word} names no subcommand. */
  static @Nullable Subcommand named(String word) {
    return switch (word) {
      case "run" -> new RunCommand();
      case "refines" -> new RefinesCommand();
      case "check" -> new CheckCommand();
      case "estimate" -> new EstimateCommand();
      case "lint" -> new LintCommand();
      case "widths" -> new WidthsCommand();
      case "explain" -> new ExplainCommand();
      default -> null;
    };
  }

  /** Its options and parameters, with {@code --help} added. */
  default CommandLine commandLine() {
    CommandLine line = new CommandLine(this).setExpandAtFiles(false);
    for (Flag flag : List.of(Flag.COLOR, Flag.DIAGNOSTICS)) {
      line.getCommandSpec()
          .addOption(
              OptionSpec.builder(flag.spelling())
                  .type(String.class)
                  .paramLabel(flag.valueLabel())
                  .description(flag.help())
                  .build());
    }
    line.getCommandSpec()
        .addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Print this help.")
                .build());
    return line;
  }

  /** Parses the words after the name, and runs or prints the help. */
  default int execute(List<String> words, Invocation invocation) {
    CommandLine line = commandLine();
    try {
      line.parseArgs(DesignFlags.divert(line, words).toArray(String[]::new));
    } catch (CommandLine.ParameterException e) {
      throw new UsageError(String.valueOf(e.getMessage()));
    }
    if (line.isUsageHelpRequested()) {
      line.usage(invocation.out(), CommandLine.Help.Ansi.OFF);
      return ExitStatus.SUCCESS;
    }
    ParseResult given = line.getParseResult();
    Invocation styled =
        invocation.styled(
            given.matchedOptionValue(Flag.COLOR.spelling(), "auto"),
            given.matchedOptionValue(Flag.DIAGNOSTICS.spelling(), "text"));
    try {
      return run(styled);
    } catch (CompileError e) {
      styled.console().diagnostic(e.diagnostic());
      return ExitStatus.DESIGN_FAULT;
    }
  }
}
