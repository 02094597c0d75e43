package dev.gavel.frontend.declare;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.resolve.TypeResolver;
import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.TypeFunction;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Derives {@code Bits}: the fields side by side, or a tag and then the widest payload. */
record BitsDerivation(DataShape shape, Span span) implements Derivation {
  @Override
  public Predicate head() {
    int count = shape.parts().size();
    Type width =
        shape.declaration() instanceof TypeDecl.Union union
            ? TypeFunction.ADD.apply(
                Types.number(union.tagWidth()), combine(TypeFunction.MAX, 0, count))
            : combine(TypeFunction.ADD, 0, count);
    return Predicate.of(Predicate.BITS, shape.type(), width);
  }

  /** Builds a balanced tree, so that a type of many parts does not nest deeply. */
  private static Type combine(TypeFunction function, int from, int to) {
    if (to - from < 2) {
      return from == to ? Types.number(0) : width(from);
    }
    int middle = (from + to) / 2;
    return function.apply(combine(function, from, middle), combine(function, middle, to));
  }

  private static Type width(int part) {
    return TypeResolver.topLevelVariable("width$" + part, Kind.Base.NUMERIC);
  }

  @Override
  public List<Predicate> provisos() {
    List<Predicate> provisos = new ArrayList<>();
    for (Type part : shape.parts()) {
      provisos.add(Predicate.of(Predicate.BITS, part, width(provisos.size())));
    }
    return provisos;
  }

  @Override
  public Core method(FieldDecl method, Predicate head, List<Part> parts) {
    List<Core.Part> sized = new ArrayList<>();
    for (Part part : parts) {
      sized.add(new Core.Part(part.dictionary(), part.proviso().arguments().get(1)));
    }
    Type type = head.arguments().get(0);
    return method.name().equals("pack")
        ? new Core.DerivedPack(type, sized, span)
        : new Core.DerivedUnpack(type, sized, span);
  }
}
