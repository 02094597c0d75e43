package dev.gavel.driver.cli;

import dev.gavel.driver.build.Generation;
import dev.gavel.driver.build.Generation.Extra;
import dev.gavel.ir.diag.DriverFault;
import dev.gavel.ir.source.Span;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Turns flags into the options for generating modules. */
final class GenerationFlags {
  private GenerationFlags() {}

  static Generation read(Arguments arguments) {
    return new Generation(
        arguments.values(Flag.GENERATE),
        arguments.overrides(Flag.SIM, Flag.VERILOG),
        ElaborationFlags.read(arguments),
        SchedulerFlags.read(arguments),
        VerilogFlags.read(arguments),
        extras(arguments),
        arguments.values(Flag.VERILOG_FILTER),
        arguments.values(Flag.SHOW_RULE_RELATION),
        (flags, span) -> amended(arguments, flags, span));
  }

  private static Generation amended(Arguments arguments, List<String> flags, Span span) {
    try {
      Arguments more = arguments.followedBy(flags);
      if (!more.files().equals(arguments.files())) {
        throw new UsageError("it may hold only flags");
      }
      return read(more);
    } catch (UsageError e) {
      throw DriverFault.BAD_OPTIONS.error(span, String.valueOf(e.getMessage()));
    }
  }

  private static Set<Extra> extras(Arguments arguments) {
    Set<Extra> extras = EnumSet.noneOf(Extra.class);
    for (Extra extra : Extra.values()) {
      if (arguments.has(flagFor(extra))) {
        extras.add(extra);
      }
    }
    return extras;
  }

  private static Flag flagFor(Extra extra) {
    return switch (extra) {
      case REPORT -> Flag.REPORT;
      case SCHEDULE -> Flag.SHOW_SCHEDULE;
      case SCHEDULE_GRAPHS -> Flag.SCHEDULE_GRAPHS;
      case MODULE_USE -> Flag.SHOW_MODULE_USE;
      case ELABORATED_MODULE -> Flag.ELABORATED;
      case CONFLICT_COMMENT -> Flag.SHOW_METHOD_CONFLICTS;
      case BVI_COMMENT -> Flag.SHOW_METHOD_BVI;
      case VERSION_COMMENT -> Flag.SHOW_VERSION;
      case TIME_COMMENT -> Flag.SHOW_TIMESTAMPS;
    };
  }
}
