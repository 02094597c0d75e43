package dev.gavel.driver.cli;

import dev.gavel.driver.store.Digests;
import dev.gavel.scheduler.ResourceOptions;
import dev.gavel.scheduler.SchedulerOptions;
import dev.gavel.scheduler.model.ArbiterPolicy;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Turns flags into the scheduler's options. */
final class SchedulerFlags {
  private SchedulerFlags() {}

  static SchedulerOptions read(Arguments arguments) {
    SchedulerOptions defaults = SchedulerOptions.DEFAULT;
    return new SchedulerOptions(
        arguments.isOn(Flag.SPLIT_IF, defaults.splitIf()),
        arguments.isOn(Flag.REMOVE_FALSE_RULES, defaults.removeFalseRules()),
        arguments.isOn(Flag.REMOVE_EMPTY_RULES, defaults.removeEmptyRules()),
        arguments.isOn(Flag.WARN_METHOD_URGENCY, defaults.warnMethodUrgency()),
        arguments.isOn(Flag.WARN_ACTION_SHADOWING, defaults.warnActionShadowing()),
        arguments.isOn(Flag.UNSAFE_ALWAYS_READY, defaults.unsafeAlwaysReady()),
        arbiter(arguments.last(Flag.ARBITER)),
        arguments.isOn(Flag.REMOVE_STARVED_RULES, defaults.removeStarvedRules()),
        arguments.overrides(Flag.RESOURCE_SIMPLE, Flag.RESOURCE_OFF),
        arguments.has(Flag.FORWARD_WRITES),
        arguments.has(Flag.MERGE_IDENTICAL_CALLS),
        resources(arguments));
  }

  private static ResourceOptions resources(Arguments arguments) {
    Path given = arguments.path(Flag.RATE_PROFILE);
    Path profile = given == null ? null : arguments.workingDirectory().resolve(given);
    return new ResourceOptions(
        arguments.has(Flag.BIND_UNITS),
        profile,
        profile == null ? 0 : Digests.ofLargeFile(profile));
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
}
