package dev.gavel.verify.interpret;

import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.rules.ValueType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Shows bits as the value of a type, in the syntax of BSV. */
public final class ValuePrinter {
  private static final BigInteger LARGEST_DIGIT = BigInteger.valueOf(9);

  private ValuePrinter() {}

  public static String print(ValueType type, BigInteger value) {
    if (type instanceof ValueType.Numeric numeric) {
      return (numeric.isSigned() ? BitVectors.signed(value, type.width()) : value).toString();
    }
    if (type instanceof ValueType.Struct struct) {
      return struct(struct, value);
    }
    if (type instanceof ValueType.Union union) {
      return union(union, value);
    }
    if (type instanceof ValueType.Vector vector) {
      List<String> elements = new ArrayList<>();
      for (int i = 0; i < vector.length(); i++) {
        elements.add(part(vector.element(), value, i * vector.element().width()));
      }
      return "vec(" + String.join(", ", elements) + ")";
    }
    return bits(value);
  }

  private static String bits(BigInteger value) {
    return value.compareTo(LARGEST_DIGIT) <= 0 ? value.toString() : "'h" + value.toString(16);
  }

  private static String struct(ValueType.Struct struct, BigInteger value) {
    boolean isTuple =
        struct.name().isEmpty() && struct.fields().stream().allMatch(it -> it.name().isEmpty());
    List<String> fields = new ArrayList<>();
    int low = struct.width();
    for (ValueType.Field field : struct.fields()) {
      low -= field.type().width();
      fields.add((isTuple ? "" : field.name() + ": ") + part(field.type(), value, low));
    }
    String joined = String.join(", ", fields);
    return isTuple
        ? "tuple" + fields.size() + "(" + joined + ")"
        : (struct.name() + " {" + joined + "}").strip();
  }

  private static String union(ValueType.Union union, BigInteger value) {
    BigInteger tag = value.shiftRight(union.width() - union.tagWidth());
    for (ValueType.Alternative alternative : union.alternatives()) {
      if (alternative.tag().equals(tag)) {
        ValueType payload = alternative.payload();
        if (payload.width() == 0) {
          return alternative.name();
        }
        String text = part(payload, value, 0);
        boolean needsBrackets = text.startsWith("tagged ") || text.startsWith("-");
        return "tagged " + alternative.name() + " " + (needsBrackets ? "(" + text + ")" : text);
      }
    }
    return "unpack(" + bits(value) + ")";
  }

  private static String part(ValueType type, BigInteger whole, int low) {
    return print(type, BitVectors.truncate(whole.shiftRight(low), type.width()));
  }
}
