package dev.gavel.driver.cli;

import dev.gavel.driver.build.BuildOptions;
import dev.gavel.frontend.elaborate.ElaborationOptions;
import dev.gavel.scheduler.SchedulerOptions;
import dev.gavel.scheduler.model.ArbiterPolicy;
import dev.gavel.verilog.VerilogOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns flags into the options of the stages that generate Verilog. */
final class GenerationFlags {
  private GenerationFlags() {}

  static BuildOptions.Generation read(Arguments arguments, Path workingDirectory) {
    return new BuildOptions.Generation(
        arguments.values(Flag.GENERATE),
        elaboration(arguments, workingDirectory),
        scheduler(arguments),
        verilog(arguments),
        arguments.has(Flag.SHOW_SCHEDULE));
  }

  private static ElaborationOptions elaboration(Arguments arguments, Path workingDirectory) {
    Path files = arguments.folder(Flag.FILE_FOLDER);
    ElaborationOptions defaults =
        ElaborationOptions.defaults(
            files == null ? workingDirectory : workingDirectory.resolve(files));
    long interval = arguments.count(Flag.STEPS_INTERVAL, defaults.stepWarningInterval());
    long intervals = arguments.count(Flag.STEPS_MAX_INTERVALS, defaults.maxStepIntervals());
    long steps = arguments.count(Flag.STEPS, 0);
    if (steps > 0) {
      interval = Math.min(interval, steps);
      intervals = (steps + interval - 1) / interval;
    }
    return new ElaborationOptions(
        hasAggressiveConditions(arguments),
        arguments.has(Flag.CHECK_ASSERT),
        Objects.requireNonNullElse(arguments.last(Flag.RESET_PREFIX), defaults.resetPrefix()),
        defaults.fileDirectory(),
        interval,
        intervals);
  }

  /** As in bsc, {@code -split-if} and its negation set this too. */
  private static boolean hasAggressiveConditions(Arguments arguments) {
    List<String> given = arguments.spellings();
    int on = -1;
    int off = -1;
    for (Flag flag : List.of(Flag.AGGRESSIVE_CONDITIONS, Flag.SPLIT_IF)) {
      on = Math.max(on, given.lastIndexOf(flag.spelling()));
      off = Math.max(off, given.lastIndexOf(flag.negatedSpelling()));
    }
    return on >= off;
  }

  private static SchedulerOptions scheduler(Arguments arguments) {
    SchedulerOptions defaults = SchedulerOptions.DEFAULT;
    return new SchedulerOptions(
        arguments.isOn(Flag.SPLIT_IF, defaults.splitIf()),
        arguments.isOn(Flag.REMOVE_FALSE_RULES, defaults.removeFalseRules()),
        arguments.isOn(Flag.REMOVE_EMPTY_RULES, defaults.removeEmptyRules()),
        arguments.isOn(Flag.WARN_METHOD_URGENCY, defaults.warnMethodUrgency()),
        arguments.isOn(Flag.WARN_ACTION_SHADOWING, defaults.warnActionShadowing()),
        arguments.isOn(Flag.UNSAFE_ALWAYS_READY, defaults.unsafeAlwaysReady()),
        arbiter(arguments.last(Flag.ARBITER)));
  }

  private static @Nullable ArbiterPolicy arbiter(@Nullable String name) {
    if (name == null) {
      return null;
    }
    return switch (name) {
      case "round-robin" -> ArbiterPolicy.ROUND_ROBIN;
      case "priority" -> ArbiterPolicy.PRIORITY;
      default -> throw Arguments.invalid(Flag.ARBITER, name, "round-robin or priority");
    };
  }

  private static VerilogOptions verilog(Arguments arguments) {
    String unspecified = Objects.requireNonNullElse(arguments.last(Flag.UNSPECIFIED_TO), "A");
    return new VerilogOptions(
        arguments.has(Flag.KEEP_FIRES),
        arguments.has(Flag.REMOVE_DOLLAR),
        arguments.has(Flag.REMOVE_UNUSED_MODULES),
        switch (unspecified.toUpperCase(Locale.ROOT)) {
          case "A" -> VerilogOptions.Unspecified.ALTERNATING;
          case "0" -> VerilogOptions.Unspecified.ZEROS;
          case "1" -> VerilogOptions.Unspecified.ONES;
          case "X" -> VerilogOptions.Unspecified.UNKNOWN;
          case "Z" -> VerilogOptions.Unspecified.FLOATING;
          default -> throw Arguments.invalid(Flag.UNSPECIFIED_TO, unspecified, "A, 0, 1, X or Z");
        });
  }
}
