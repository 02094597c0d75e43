package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.driver.build.BuildListener;
import dev.gavel.driver.build.SourceDesign;
import dev.gavel.driver.cli.InMemory;
import dev.gavel.driver.library.Library;
import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.CompiledPackage;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.verify.generators.check.CheckOptions;
import dev.gavel.verify.generators.check.GeneratorChecker;
import dev.gavel.verify.generators.check.Report;
import dev.gavel.verify.generators.estimate.Estimate;
import dev.gavel.verify.generators.estimate.Estimator;
import dev.gavel.verify.generators.replay.Replayer;
import dev.gavel.verify.generators.replay.Witness;
import dev.gavel.verify.generators.symbolic.Subject;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A file with one parametric module, which is named after it. Its methods need a deep stack. */
record ParametricDesign(SourceDesign source, Subject module) {
  private static final long STEPS = 20_000;
  private static final Library LIBRARY = Library.installed();

  private static final BuildListener SILENT =
      new BuildListener() {
        @Override
        public void diagnostic(Diagnostic diagnostic) {}

        @Override
        public void progress(String line) {}

        @Override
        public void output(String text) {}
      };

  /** Returns null if the file does not type-check. */
  static @Nullable ParametricDesign load(Path file) {
    SourceDesign source = InMemory.of(file, List.of("-j", "1")).load(LIBRARY, SILENT);
    if (source == null) {
      return null;
    }
    CompiledPackage own = source.named().get(0);
    return new ParametricDesign(source, Subject.of(own.values().get("mk" + own.name()), own));
  }

  Report check() {
    return GeneratorChecker.check(source.named().get(0), source.packages(), CheckOptions.DEFAULT);
  }

  Estimate estimate(Map<String, BigInteger> sizes) {
    return Estimator.estimate(module, sizes, source.packages(), Estimator.DEFAULT_MAX_STEPS);
  }

  /** Returns each size from {@code least} to {@code most}, and for a second size a few values. */
  List<Map<String, BigInteger>> sizes(int least, int most) {
    Set<Type.Var> variables = new LinkedHashSet<>();
    Types.addVariables(module.scheme().type().arguments().get(0), variables);
    List<String> names = variables.stream().map(Type.Var::name).toList();
    assertThat(names.size()).isBetween(1, 2);
    Set<Map<String, BigInteger>> all = new LinkedHashSet<>();
    for (int size = least; size <= most; size++) {
      for (int other : List.of(least, least + 1, 3, size)) {
        for (int turn = 0; turn < names.size(); turn++) {
          Map<String, BigInteger> point = new LinkedHashMap<>();
          for (int i = 0; i < names.size(); i++) {
            point.put(names.get(i), BigInteger.valueOf(i == turn ? size : other));
          }
          all.add(point);
        }
      }
    }
    return new ArrayList<>(all);
  }

  /** Runs the real elaborator. Returns null if the sizes do not meet the provisos. */
  Replayer.@Nullable Outcome elaborate(Map<String, BigInteger> sizes) {
    return new Replayer(source.packages(), new GroundSolver(source.packages()))
        .replay(module, new Witness(sizes, Map.of(), Set.of()), STEPS);
  }
}
