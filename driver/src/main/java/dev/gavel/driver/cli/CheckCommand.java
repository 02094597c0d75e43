package dev.gavel.driver.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code gavel check}. */
@Command(name = "gavel check", description = "Checks generators for all sizes.")
final class CheckCommand implements Subcommand {
  @Mixin private DesignFlags design = new DesignFlags();

  @Override
  public int run(Invocation invocation) {
    throw new UsageError("`gavel check` is not available yet");
  }
}
