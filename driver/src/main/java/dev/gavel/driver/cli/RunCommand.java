package dev.gavel.driver.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code gavel run}. */
@Command(name = "gavel run", description = "Interprets a module one rule at a time.")
final class RunCommand implements Subcommand {
  @Mixin private DesignFlags design = new DesignFlags();

  @Override
  public int run(Invocation invocation) {
    throw new UsageError("`gavel run` is not available yet");
  }
}
