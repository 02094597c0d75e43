package dev.gavel.driver.cli;

import dev.gavel.driver.build.Build;
import dev.gavel.driver.build.BuildOptions;
import dev.gavel.driver.build.Generation;
import dev.gavel.driver.build.MessagePolicy;
import dev.gavel.driver.build.Trace;
import dev.gavel.frontend.declare.CheckOptions;
import dev.gavel.ir.source.InputLimits;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns flags into the options for finding, reading and checking packages. */
final class BuildFlags {
  /** Each job reserves a deep stack, and more than this never find work. */
  private static final int MOST_JOBS = 64;

  private BuildFlags() {}

  static BuildOptions read(
      Arguments arguments, List<Path> sources, @Nullable Generation generation) {
    for (Path source : sources) {
      if (!Build.isSource(source.toString())) {
        throw new UsageError("`" + source + "` is not a .bsv or .bs file");
      }
    }
    long jobs = arguments.count(Flag.JOBS, Runtime.getRuntime().availableProcessors());
    return new BuildOptions(
        arguments.layout(sources.stream().map(source -> source.resolveSibling("")).toList()),
        arguments.has(Flag.UPDATE),
        macros(arguments),
        arguments.has(Flag.CPP) ? arguments.values(Flag.CPP_ARGUMENT) : null,
        limits(arguments),
        new CheckOptions(arguments.has(Flag.LET_GEN)),
        generation,
        new MessagePolicy(
            arguments.items(Flag.SUPPRESS_WARNINGS, ":"),
            arguments.items(Flag.PROMOTE_WARNINGS, ":"),
            arguments.items(Flag.DEMOTE_ERRORS, ":")),
        (int) Math.min(jobs, MOST_JOBS),
        traces(arguments));
  }

  private static InputLimits limits(Arguments arguments) {
    InputLimits usual = InputLimits.DEFAULT;
    return new InputLimits(
        limit(arguments, Flag.MAX_NESTING, usual.nesting()),
        limit(arguments, Flag.MAX_MACRO_DEPTH, usual.macroDepth()),
        limit(arguments, Flag.MAX_INCLUDE_DEPTH, usual.includeDepth()),
        limit(arguments, Flag.MAX_EXPANSION, usual.expansion()));
  }

  private static int limit(Arguments arguments, Flag flag, int usual) {
    return (int) Math.min(arguments.count(flag, usual), Integer.MAX_VALUE);
  }

  private static Map<String, String> macros(Arguments arguments) {
    Map<String, String> macros = new LinkedHashMap<>();
    for (String definition : arguments.values(Flag.DEFINE)) {
      String[] parts = definition.split("=", 2);
      if (parts[0].isEmpty()) {
        throw Arguments.invalid(Flag.DEFINE, definition, "NAME or NAME=TEXT");
      }
      macros.put(parts[0], parts.length == 2 ? parts[1] : "");
    }
    return macros;
  }

  private static Set<Trace> traces(Arguments arguments) {
    Set<Trace> traces = EnumSet.noneOf(Trace.class);
    for (String name : arguments.items(Flag.DUMP, ",")) {
      traces.add(
          switch (name) {
            case "core" -> Trace.CORE;
            case "rules" -> Trace.RULES;
            case "schedule" -> Trace.SCHEDULE;
            case "netlist" -> Trace.NETLIST;
            default -> throw Arguments.invalid(Flag.DUMP, name, "core, rules, schedule or netlist");
          });
    }
    if (arguments.has(Flag.SHOW_STATISTICS)) {
      traces.add(Trace.STATISTICS);
    }
    if (arguments.has(Flag.SHOW_STEPS) || arguments.overrides(Flag.VERBOSE, Flag.QUIET)) {
      traces.add(Trace.STEPS);
    }
    return traces;
  }
}
