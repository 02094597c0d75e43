package dev.gavel.frontend.declare;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.symbols.ConstructorDecl;
import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Derives {@code Bounded} and {@code DefaultValue}. Each constant is that constant of every field,
 * or of the payload of the first constructor; {@code maxBound} takes the last.
 */
record ConstantDerivation(TypeDecl.TypeClass typeClass, DataShape shape, Span span)
    implements Derivation {
  private static final String MAXIMUM = "maxBound";

  @Override
  public Predicate head() {
    return Predicate.of(typeClass.name(), shape.type());
  }

  @Override
  public List<Predicate> provisos() {
    if (!(shape.declaration() instanceof TypeDecl.Union union)) {
      return shape.eachPartIn(typeClass);
    }
    List<Predicate> provisos = new ArrayList<>();
    for (FieldDecl method : typeClass.methods()) {
      Type payload = constructor(union, method).payload();
      if (!payload.equals(PreludeTypes.VOID)) {
        provisos.add(Predicate.of(typeClass.name(), payload));
      }
    }
    return provisos;
  }

  private static ConstructorDecl constructor(TypeDecl.Union union, FieldDecl method) {
    return union
        .constructors()
        .get(method.name().equals(MAXIMUM) ? union.constructors().size() - 1 : 0);
  }

  @Override
  public Core method(FieldDecl method, Predicate head, List<Part> parts) {
    List<Core> values = new ArrayList<>();
    for (Part part : parts) {
      values.add(new Core.Select(part.dictionary(), method.index(), method.name(), span));
    }
    Type type = head.arguments().get(0);
    if (!(shape.declaration() instanceof TypeDecl.Union union)) {
      return new Core.Struct(type, values);
    }
    ConstructorDecl constructor = constructor(union, method);
    Core payload =
        constructor.payload().equals(PreludeTypes.VOID)
            ? Core.unit(PreludeTypes.VOID)
            : values.get(method.index() == 0 ? 0 : values.size() - 1);
    return new Core.Construct(type, constructor.index(), constructor.name(), payload);
  }
}
