package dev.gavel.driver.cli;

import dev.gavel.driver.build.BuildListener;
import dev.gavel.driver.build.Layout;
import dev.gavel.driver.make.DependencyRule;
import dev.gavel.driver.make.VerilogFileList;
import dev.gavel.driver.packages.PackageFile;
import dev.gavel.driver.store.OutputFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Serves {@code -M}, {@code -MD} and {@code --filelist}. */
record FileListings(Arguments arguments, Layout layout, Path source, BuildListener listener) {
  FileListings {
    boolean shapesRule =
        arguments.has(Flag.DEPENDENCY_FILE)
            || arguments.has(Flag.DEPENDENCY_TARGET)
            || arguments.has(Flag.PHONY_DEPENDENCIES);
    if (shapesRule && !arguments.has(Flag.DEPENDENCIES) && !arguments.has(Flag.DEPENDENCIES_ONLY)) {
      throw new UsageError("`-MF`, `-MT` and `-MP` need `-M` or `-MD`");
    }
    if (arguments.has(Flag.FILE_LIST) && !arguments.overrides(Flag.VERILOG, Flag.SIM)) {
      throw new UsageError("`--filelist` lists Verilog files, so it needs `-verilog`");
    }
  }

  /** Without compiling, only the modules that {@code -g} names are known to be targets. */
  void beforeCompiling(Set<Path> prerequisites) {
    Set<Path> targets = new LinkedHashSet<>(List.of(layout.packageFile(source)));
    if (arguments.overrides(Flag.VERILOG, Flag.SIM)) {
      for (String module : arguments.values(Flag.GENERATE)) {
        targets.add(Layout.output(layout.verilogFolder(), source, module + ".v"));
      }
    }
    write(arguments.path(Flag.DEPENDENCY_FILE), rule(targets, prerequisites));
  }

  void afterCompiling(PackageFile root, List<PackageFile> packages) {
    if (arguments.has(Flag.DEPENDENCIES)) {
      Set<Path> targets = new LinkedHashSet<>(List.of(layout.packageFile(source)));
      root.provenance()
          .modules()
          .values()
          .forEach(module -> targets.add(layout.shown(root.locate(module.file()))));
      Set<Path> prerequisites = new LinkedHashSet<>(root.sources());
      for (PackageFile used : packages) {
        boolean hasSources = used.sources().stream().allMatch(Files::exists);
        prerequisites.addAll(hasSources ? used.sources() : List.of(used.path().normalize()));
      }
      Path named = arguments.path(Flag.DEPENDENCY_FILE);
      Path beside = layout.packageFile(source).resolveSibling(Layout.packageName(source) + ".d");
      write(named == null ? beside : named, rule(targets, prerequisites));
    }
    Path list = arguments.path(Flag.FILE_LIST);
    if (list != null) {
      Collection<String> tops =
          arguments.has(Flag.GENERATE)
              ? arguments.values(Flag.GENERATE)
              : root.provenance().modules().keySet();
      write(list, VerilogFileList.of(tops, packages, layout, arguments.verilogPath()));
    }
  }

  private String rule(Set<Path> targets, Set<Path> prerequisites) {
    List<String> named = arguments.values(Flag.DEPENDENCY_TARGET);
    return new DependencyRule(
            named.isEmpty() ? targets.stream().map(FileListings::escaped).toList() : named,
            prerequisites.stream().map(layout::shown).map(FileListings::escaped).toList())
        .text(arguments.has(Flag.PHONY_DEPENDENCIES));
  }

  private static String escaped(Path file) {
    return DependencyRule.escape(file.toString());
  }

  private void write(@Nullable Path file, String text) {
    if (file == null || file.toString().equals("-")) {
      listener.output(text);
    } else {
      OutputFiles.write(layout.resolve(file), text.getBytes(StandardCharsets.UTF_8));
    }
  }
}
