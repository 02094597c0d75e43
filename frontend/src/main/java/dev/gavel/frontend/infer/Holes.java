package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Core;
import dev.gavel.ir.diag.InternalCompilerError;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The parts of a definition's core that can be built only when inference is over. */
final class Holes {
  private final List<@Nullable Supplier<Core>> builders = new ArrayList<>();

  /** Returns a hole that {@code builder} will be asked to fill. */
  Core.Hole later(Supplier<Core> builder) {
    builders.add(builder);
    return new Core.Hole(builders.size() - 1);
  }

  /** Returns a hole that must be given to {@link #fill}. */
  Core.Hole open() {
    builders.add(null);
    return new Core.Hole(builders.size() - 1);
  }

  void fill(Core.Hole hole, Core core) {
    builders.set(hole.id(), () -> core);
  }

  Core contents(Core.Hole hole) {
    Supplier<Core> builder = builders.get(hole.id());
    if (builder == null) {
      throw new InternalCompilerError("inference left a hole unfilled");
    }
    return builder.get();
  }
}
