package dev.gavel.frontend.declare;

import dev.gavel.frontend.symbols.ConstructorDecl;
import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.DeclarationFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * A struct, union or enum as deriving sees it.
 *
 * @param type the declaration applied to its own parameters
 * @param parts the type of each field, or of each constructor's payload; none for an enum
 */
record DataShape(TypeDecl declaration, Type type, List<Type> parts) {
  static DataShape of(TypeDecl declaration, TypeDecl.TypeClass derived, Span span) {
    List<Type> parts = new ArrayList<>();
    if (declaration instanceof TypeDecl.Struct struct) {
      for (FieldDecl field : struct.fields()) {
        if (!field.scheme().isMonomorphic()) {
          throw DeclarationFault.CANNOT_DERIVE.error(
              span,
              derived.name().name(),
              struct.name().name(),
              "the field `" + field.name() + "` is polymorphic");
        }
        parts.add(Types.zonk(field.scheme().type()));
      }
    } else if (declaration instanceof TypeDecl.Union union && !union.isEnum()) {
      for (ConstructorDecl constructor : union.constructors()) {
        parts.add(Types.zonk(constructor.payload()));
      }
    }
    return new DataShape(
        declaration, Types.apply(declaration.constructor(), declaration.parameters()), parts);
  }

  /** A class of one parameter, applied to each part. */
  List<Predicate> eachPartIn(TypeDecl.TypeClass typeClass) {
    List<Predicate> provisos = new ArrayList<>();
    for (Type part : parts) {
      provisos.add(Predicate.of(typeClass.name(), part));
    }
    return provisos;
  }
}
