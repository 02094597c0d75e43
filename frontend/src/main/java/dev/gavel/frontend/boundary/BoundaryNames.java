package dev.gavel.frontend.boundary;

import dev.gavel.frontend.types.QualifiedName;

/** The library's names that the boundary relies on, besides those of {@code PreludeTypes}. */
final class BoundaryNames {
  static final QualifiedName CLOCK = QualifiedName.prelude("Clock");
  static final QualifiedName RESET = QualifiedName.prelude("Reset");
  static final QualifiedName INOUT = QualifiedName.prelude("Inout");

  /** {@code Vector#(n, t)}, whose values are arrays. */
  static final QualifiedName VECTOR = new QualifiedName("Vector", "Vector");

  /** {@code IsModule#(m, c)}, and its method from {@code Module#(a)} to {@code m#(a)}. */
  static final QualifiedName IS_MODULE = QualifiedName.prelude("IsModule");

  static final String LIFT_MODULE = "liftModule";

  /** The methods of {@code Bits}. */
  static final String PACK = "pack";

  static final String UNPACK = "unpack";

  private BoundaryNames() {}
}
