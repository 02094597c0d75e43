package dev.gavel.ir.rules;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the bits of a value are laid out, so that it can be shown as the source would write it. */
public sealed interface ValueType {
  int width();

  /** Returns {@code type} if it is known and has this width, and otherwise plain bits. */
  static ValueType orBits(@Nullable ValueType type, int width) {
    return type != null && type.width() == width ? type : new Bits(width);
  }

  /** {@code Bit#(n)}, and any type whose layout is not known. */
  record Bits(int width) implements ValueType {}

  /** {@code Int#(n)} or {@code UInt#(n)}. */
  record Numeric(int width, boolean isSigned) implements ValueType {}

  /** A struct or a tuple, whose first field is the most significant. A tuple has no name. */
  record Struct(int width, String name, List<Field> fields) implements ValueType {}

  /** A field of a struct. */
  record Field(String name, ValueType type) {}

  /** An enum or a tagged union: the tag is on top, and the payload at the bottom. */
  record Union(int width, int tagWidth, List<Alternative> alternatives) implements ValueType {}

  /** A member of a union; that of an enum has a payload of no bits. */
  record Alternative(String name, BigInteger tag, ValueType payload) {}

  /** A vector, whose element 0 is the least significant. */
  record Vector(int length, ValueType element) implements ValueType {
    @Override
    public int width() {
      return length * element.width();
    }
  }
}
