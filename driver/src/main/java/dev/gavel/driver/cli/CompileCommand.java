package dev.gavel.driver.cli;

import dev.gavel.driver.build.Build;
import dev.gavel.driver.build.BuildOptions;
import dev.gavel.driver.build.MessagePolicy;
import dev.gavel.driver.build.Trace;
import dev.gavel.driver.console.Console;
import dev.gavel.driver.library.Library;
import dev.gavel.driver.packages.PackageFile;
import dev.gavel.frontend.declare.CheckOptions;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** {@code gavel File.bsv}: checks a package and, given a back end, synthesizes its modules. */
final class CompileCommand {
  private CompileCommand() {}

  /** Returns whether the design compiled. */
  static boolean run(Arguments arguments, Console console) {
    Path source = source(arguments.files());
    BuildOptions options = options(arguments, source);
    Build build = new Build(options, Library.installed(), console);
    FileListings listings = new FileListings(arguments, options.layout(), source, console);
    if (arguments.has(Flag.PREPROCESS_ONLY)) {
      String text = build.preprocess(source);
      if (text != null) {
        console.output(text);
      }
      return text != null;
    }
    if (arguments.has(Flag.DEPENDENCIES_ONLY)) {
      Set<Path> prerequisites = build.prerequisites(source);
      if (prerequisites != null) {
        listings.beforeCompiling(prerequisites);
      }
      return prerequisites != null;
    }
    PackageFile compiled = build.compile(source);
    if (compiled != null) {
      listings.afterCompiling(compiled, build.userPackages());
    }
    return compiled != null;
  }

  private static BuildOptions options(Arguments arguments, Path source) {
    boolean generates = arguments.has(Flag.VERILOG) || arguments.has(Flag.SIM);
    if (arguments.has(Flag.GENERATE) && !generates) {
      throw new UsageError("`-g` generates a module, so it needs `-verilog` or `-sim`");
    }
    return new BuildOptions(
        arguments.layout(source.resolveSibling("")),
        arguments.has(Flag.UPDATE),
        macros(arguments),
        arguments.has(Flag.CPP) ? arguments.values(Flag.CPP_ARGUMENT) : null,
        new CheckOptions(arguments.has(Flag.LET_GEN)),
        generates ? GenerationFlags.read(arguments) : null,
        new MessagePolicy(
            arguments.items(Flag.SUPPRESS_WARNINGS, ":"),
            arguments.items(Flag.PROMOTE_WARNINGS, ":"),
            arguments.items(Flag.DEMOTE_ERRORS, ":")),
        arguments.has(Flag.KEEP_GOING),
        traces(arguments));
  }

  private static Path source(List<String> files) {
    if (files.size() != 1) {
      throw new UsageError(
          files.isEmpty()
              ? "name a .bsv file to compile, or a module to link with `-e`"
              : "name one source file; `-u` also compiles the packages that it imports");
    }
    if (!Build.isSource(files.get(0))) {
      throw new UsageError("`" + files.get(0) + "` is not a .bsv or .bs file");
    }
    return Path.of(files.get(0));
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
