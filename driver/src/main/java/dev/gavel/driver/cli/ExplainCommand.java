package dev.gavel.driver.cli;

import picocli.CommandLine.Command;

/** {@code gavel explain}. */
@Command(name = "gavel explain", description = "Explains a message code.")
final class ExplainCommand implements Subcommand {
  @Override
  public int run(Invocation invocation) {
    throw new UsageError("`gavel explain` is not available yet");
  }
}
