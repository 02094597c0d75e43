package dev.gavel.frontend.boundary;

import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Type;

/** The library's names that the boundary relies on, besides those of {@code PreludeTypes}. */
final class BoundaryNames {
  static final QualifiedName CLOCK = QualifiedName.prelude("Clock");
  static final QualifiedName RESET = QualifiedName.prelude("Reset");
  static final QualifiedName INOUT = QualifiedName.prelude("Inout");

  private static final QualifiedName VECTOR = new QualifiedName("Vector", "Vector");
  private static final QualifiedName LIST_N = new QualifiedName("ListN", "ListN");

  /** The class {@code SplitPorts#(a, p)}, and the {@code Port#(a)} that p is made of. */
  static final QualifiedName SPLIT_PORTS = QualifiedName.prelude("SplitPorts");

  static final QualifiedName PORT = QualifiedName.prelude("Port");

  /** {@code PrimSplit#(a)}, whose bits are those of the ports, and the function that names them. */
  static final QualifiedName SPLIT = QualifiedName.prelude("PrimSplit");

  static final QualifiedName PORT_NAMES = QualifiedName.prelude("primPortNames");

  /** {@code IsModule#(m, c)}, and its method from {@code Module#(a)} to {@code m#(a)}. */
  static final QualifiedName IS_MODULE = QualifiedName.prelude("IsModule");

  static final String LIFT_MODULE = "liftModule";

  /** The methods of {@code Bits}. */
  static final String PACK = "pack";

  static final String UNPACK = "unpack";

  private BoundaryNames() {}

  /** Whether this is {@code Vector#(n, t)} or {@code ListN#(n, t)}, whose values are arrays. */
  static boolean isVector(Type type) {
    return VECTOR.equals(type.headName()) || LIST_N.equals(type.headName());
  }
}
