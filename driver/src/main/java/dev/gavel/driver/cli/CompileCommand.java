package dev.gavel.driver.cli;

import dev.gavel.driver.build.Build;
import dev.gavel.driver.build.BuildOptions;
import dev.gavel.driver.build.Layout;
import dev.gavel.driver.build.Stage;
import dev.gavel.driver.build.WarningPolicy;
import dev.gavel.driver.console.Console;
import dev.gavel.driver.library.Library;
import dev.gavel.frontend.declare.CheckOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** {@code gavel File.bsv}: checks a package and, with {@code -verilog}, synthesizes its modules. */
final class CompileCommand {
  private CompileCommand() {}

  /** Returns whether the design compiled. */
  static boolean run(Arguments arguments, Path workingDirectory, Console console) {
    Path source = source(arguments.files());
    if (arguments.has(Flag.GENERATE) && !arguments.has(Flag.VERILOG)) {
      throw new UsageError("`-g` generates Verilog, so it needs `-verilog`");
    }
    BuildOptions options =
        new BuildOptions(
            layout(arguments, workingDirectory, source),
            arguments.has(Flag.UPDATE),
            macros(arguments),
            new CheckOptions(arguments.has(Flag.LET_GEN)),
            arguments.has(Flag.VERILOG) ? GenerationFlags.read(arguments, workingDirectory) : null,
            new WarningPolicy(
                arguments.items(Flag.SUPPRESS_WARNINGS, ":"),
                arguments.items(Flag.PROMOTE_WARNINGS, ":")),
            dumps(arguments));
    return new Build(options, Library.installed(), console).compile(source);
  }

  private static Path source(List<String> files) {
    if (files.size() != 1) {
      throw new UsageError(
          files.isEmpty()
              ? "name a .bsv file to compile, or a module to link with `-e`"
              : "name one source file; `-u` also compiles the packages that it imports");
    }
    if (!Build.isSource(files.get(0))) {
      throw new UsageError("`" + files.get(0) + "` is not a .bsv file");
    }
    return Path.of(files.get(0));
  }

  /** The source's own folder is searched too, after the path that the user gave. */
  private static Layout layout(Arguments arguments, Path workingDirectory, Path source) {
    List<Path> path = new ArrayList<>(SearchPaths.of(arguments.values(Flag.PATH)));
    Path home = source.resolveSibling("").normalize();
    if (!path.contains(home)) {
      path.add(home);
    }
    return new Layout(
        workingDirectory,
        path,
        arguments.folder(Flag.PACKAGE_FOLDER),
        arguments.folder(Flag.VERILOG_FOLDER),
        arguments.folder(Flag.INFO_FOLDER));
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

  private static Set<Stage> dumps(Arguments arguments) {
    Set<Stage> stages = EnumSet.noneOf(Stage.class);
    for (String name : arguments.items(Flag.DUMP, ",")) {
      stages.add(
          switch (name) {
            case "core" -> Stage.CORE;
            case "rules" -> Stage.RULES;
            case "schedule" -> Stage.SCHEDULE;
            case "netlist" -> Stage.NETLIST;
            default -> throw Arguments.invalid(Flag.DUMP, name, "core, rules, schedule or netlist");
          });
    }
    return stages;
  }
}
