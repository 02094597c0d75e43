package dev.gavel.frontend.eval.primitive;

import dev.gavel.frontend.eval.Primitives;
import java.util.List;

/** All the primitives of this package, for one evaluation. */
public final class PurePrimitives {
  private final FilePrimitives files = new FilePrimitives();

  /** Lists them with those of the {@code host}, in the order in which to look for a name. */
  public List<Primitives> with(Primitives host) {
    return List.of(
        new BitPrimitives(),
        new IntegerPrimitives(),
        new ControlPrimitives(),
        new ArrayPrimitives(),
        new TextPrimitives(),
        new ListPrimitives(),
        host,
        new RealPrimitives(),
        files);
  }

  public void closeFiles() {
    files.closeAll();
  }
}
