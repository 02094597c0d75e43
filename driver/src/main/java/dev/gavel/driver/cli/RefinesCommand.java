package dev.gavel.driver.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code gavel refines}. */
@Command(name = "gavel refines", description = "Checks that one module refines another.")
final class RefinesCommand implements Subcommand {
  @Mixin private DesignFlags design = new DesignFlags();

  @Override
  public int run(Invocation invocation) {
    throw new UsageError("`gavel refines` is not available yet");
  }
}
