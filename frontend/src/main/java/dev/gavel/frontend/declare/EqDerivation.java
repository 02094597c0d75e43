package dev.gavel.frontend.declare;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Derives {@code Eq}: the same constructor, and equal parts. */
record EqDerivation(TypeDecl.TypeClass typeClass, DataShape shape, Span span)
    implements Derivation {
  @Override
  public Predicate head() {
    return Predicate.of(typeClass.name(), shape.type());
  }

  @Override
  public List<Predicate> provisos() {
    return shape.eachPartIn(typeClass);
  }

  @Override
  public @Nullable Core method(FieldDecl method, Predicate head, List<Part> parts) {
    List<Core> dictionaries = new ArrayList<>();
    for (Part part : parts) {
      dictionaries.add(part.dictionary());
    }
    return method.name().equals("==")
        ? new Core.DerivedEquals(head.arguments().get(0), dictionaries, span)
        : null;
  }
}
