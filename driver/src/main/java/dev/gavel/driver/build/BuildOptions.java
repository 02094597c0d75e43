package dev.gavel.driver.build;

import dev.gavel.driver.packages.PackageFile;
import dev.gavel.driver.store.Digests;
import dev.gavel.frontend.declare.CheckOptions;
import dev.gavel.ir.source.InputLimits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Everything that steers a build.
 *
 * @param update whether imports that are out of date are compiled too
 * @param cppArguments null unless sources go through the C preprocessor first
 * @param generation null to check without generating modules
 * @param jobs how many packages and modules may be compiled at once
 */
public record BuildOptions(
    Layout layout,
    boolean update,
    Map<String, String> macros,
    @Nullable List<String> cppArguments,
    InputLimits limits,
    CheckOptions check,
    @Nullable Generation generation,
    MessagePolicy messages,
    int jobs,
    Set<Trace> traces) {

  /** The modules of the named file to synthesize besides those that it marks. */
  List<String> requestedModules() {
    return generation == null ? List.of() : generation.modules();
  }

  /** Whether something is to be printed that only compiling again can show. */
  boolean asksToSeeStages() {
    return traces.size() > (traces.contains(Trace.STEPS) ? 1 : 0)
        || (generation != null && !generation.ruleRelations().isEmpty());
  }

  /** A digest of what can change the check of a package that consults these macros. */
  long checkDigest(List<String> consulted, boolean includesFiles) {
    List<@Nullable Object> settings = new ArrayList<>();
    for (String macro : consulted) {
      settings.add(macros.containsKey(macro) ? macro + "=" + macros.get(macro) : macro);
    }
    settings.add(includesFiles ? layout.searchPath() : null);
    settings.addAll(Arrays.asList(cppArguments, check, messages.promoted(), messages.demoted()));
    return Digests.of(settings.toString());
  }

  /** A digest of what can change the files generated with {@code packageFile}; never 0. */
  long generateDigest(Path packageFile) {
    if (generation == null) {
      return 0;
    }
    List<@Nullable Object> settings = new ArrayList<>();
    for (Path folder : Arrays.asList(layout.verilogFolder(), layout.infoFolder())) {
      settings.add(
          folder == null ? null : PackageFile.relative(packageFile, layout.resolve(folder)));
    }
    // A build tree that has moved is still current.
    String elaboration =
        generation.elaboration().toString().replace(layout.workingDirectory().toString(), ".");
    settings.addAll(
        List.of(
            generation.forSimulation(),
            elaboration,
            generation.scheduler(),
            generation.verilog(),
            generation.extras(),
            generation.filters()));
    return Digests.of(settings.toString()) | 1;
  }
}
