package dev.gavel.frontend.declare;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.ir.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The instance that one entry of a {@code deriving} list stands for. */
interface Derivation {
  /** How one of the {@link #provisos} holds inside the instance. */
  record Part(Predicate proviso, Core dictionary) {}

  Predicate head();

  List<Predicate> provisos();

  /**
   * Returns the code of a method, or null to leave it to the class's default.
   *
   * @param head the head once simplified, in the same terms as {@code parts}
   */
  @Nullable Core method(FieldDecl method, Predicate head, List<Part> parts);

  static Derivation of(TypeDecl.TypeClass typeClass, TypeDecl type, Span span) {
    DataShape shape = DataShape.of(type, typeClass, span);
    return switch (typeClass.name().isInPrelude() ? typeClass.name().name() : "") {
      case "Bits" -> new BitsDerivation(shape, span);
      case "Eq" -> new EqDerivation(typeClass, shape, span);
      case "Bounded", "DefaultValue" -> new ConstantDerivation(typeClass, shape, span);
      case "FShow" -> new FShowDerivation(typeClass, shape, span);
      default -> new WrapperDerivation(typeClass, shape, span);
    };
  }
}
