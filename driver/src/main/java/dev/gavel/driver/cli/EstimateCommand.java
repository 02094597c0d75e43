package dev.gavel.driver.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code gavel estimate}. */
@Command(name = "gavel estimate", description = "Estimates the size of a generator.")
final class EstimateCommand implements Subcommand {
  @Mixin private DesignFlags design = new DesignFlags();

  @Override
  public int run(Invocation invocation) {
    throw new UsageError("`gavel estimate` is not available yet");
  }
}
