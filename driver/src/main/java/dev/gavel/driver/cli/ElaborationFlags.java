package dev.gavel.driver.cli;

import dev.gavel.frontend.elaborate.ElaborationOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Turns flags into the elaborator's options. */
final class ElaborationFlags {
  private ElaborationFlags() {}

  static ElaborationOptions read(Arguments arguments) {
    Path files = Objects.requireNonNullElse(arguments.path(Flag.FILE_FOLDER), Path.of(""));
    ElaborationOptions defaults =
        ElaborationOptions.defaults(arguments.workingDirectory().resolve(files));
    long steps = arguments.count(Flag.STEPS, 0);
    return new ElaborationOptions(
        hasAggressiveConditions(arguments),
        arguments.has(Flag.CHECK_ASSERT),
        Objects.requireNonNullElse(arguments.last(Flag.RESET_PREFIX), defaults.resetPrefix()),
        defaults.fileDirectory(),
        arguments.overrides(Flag.STEPS, Flag.STEPS_INTERVAL)
            ? steps
            : arguments.count(Flag.STEPS_INTERVAL, defaults.stepWarningInterval()),
        arguments.overrides(Flag.STEPS, Flag.STEPS_MAX_INTERVALS)
            ? 1
            : arguments.count(Flag.STEPS_MAX_INTERVALS, defaults.maxStepIntervals()),
        arguments.overrides(Flag.SIM, Flag.VERILOG));
  }

  /** As in bsc, {@code -split-if} and its negation set this too. */
  private static boolean hasAggressiveConditions(Arguments arguments) {
    int on = -1;
    int off = -1;
    for (Flag flag : List.of(Flag.AGGRESSIVE_CONDITIONS, Flag.SPLIT_IF)) {
      on = Math.max(on, arguments.position(flag.spelling()));
      off = Math.max(off, arguments.position(flag.negatedSpelling()));
    }
    return on >= off;
  }
}
