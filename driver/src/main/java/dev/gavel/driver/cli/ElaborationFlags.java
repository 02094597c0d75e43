package dev.gavel.driver.cli;

import dev.gavel.frontend.elaborate.ElaborationOptions;
import dev.gavel.frontend.eval.Limits;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Turns flags into the elaborator's options. */
final class ElaborationFlags {
  private static final int USUAL_INTERVALS = 10;

  private ElaborationFlags() {}

  static ElaborationOptions read(Arguments arguments) {
    Path files = Objects.requireNonNullElse(arguments.path(Flag.FILE_FOLDER), Path.of(""));
    return new ElaborationOptions(
        hasAggressiveConditions(arguments),
        arguments.has(Flag.CHECK_ASSERT),
        Objects.requireNonNullElse(
            arguments.last(Flag.RESET_PREFIX), ElaborationOptions.DEFAULT_RESET_PREFIX),
        arguments.workingDirectory().resolve(files),
        arguments.overrides(Flag.SIM, Flag.VERILOG),
        limits(arguments));
  }

  private static Limits limits(Arguments arguments) {
    Limits usual = Limits.DEFAULT;
    long width = arguments.count(Flag.MAX_WIDTH, usual.width());
    if (width > Limits.GREATEST_WIDTH) {
      throw Arguments.invalid(
          Flag.MAX_WIDTH, Long.toString(width), "at most " + Limits.GREATEST_WIDTH);
    }
    long steps = steps(arguments);
    // A Makefile written for bsc asks for a long elaboration by its steps alone.
    long recursion = usual.recursion() * Math.max(1, steps / usual.steps());
    return new Limits(
        steps,
        arguments.count(Flag.STEPS_INTERVAL, usual.stepsPerWarning()),
        arguments.count(Flag.MAX_RECURSION, recursion),
        (int) width,
        arguments.count(Flag.MAX_MEMORY, usual.megabytes()));
  }

  /** The limit is given outright, or as a number of intervals between warnings. */
  private static long steps(Arguments arguments) {
    long outright = arguments.count(Flag.STEPS, Limits.DEFAULT.steps());
    long interval = arguments.count(Flag.STEPS_INTERVAL, Limits.DEFAULT.steps() / USUAL_INTERVALS);
    long intervals = arguments.count(Flag.STEPS_MAX_INTERVALS, USUAL_INTERVALS);
    return arguments.overrides(Flag.STEPS, Flag.STEPS_MAX_INTERVALS)
        ? outright
        : interval * Math.min(intervals, Long.MAX_VALUE / interval);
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
