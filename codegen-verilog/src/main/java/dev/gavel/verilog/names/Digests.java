package dev.gavel.verilog.names;

import dev.gavel.ir.expr.Expr;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Short digests of terms, which depend on their structure alone. */
final class Digests {
  private static final int DIGITS = 5;

  private final Function<Expr, @Nullable String> standIn;
  private final Map<Expr, Long> digests = new HashMap<>();

  /** An operand that has a {@code standIn} counts as that text, whatever it computes. */
  Digests(Function<Expr, @Nullable String> standIn) {
    this.standIn = standIn;
  }

  String of(Expr term) {
    return Long.toHexString((digest(term) >>> 1) | Long.MIN_VALUE).substring(1, 1 + DIGITS);
  }

  private long digest(Expr expr) {
    Long known = digests.get(expr);
    if (known != null) {
      return known;
    }
    int detail =
        switch (expr.op()) {
          case PARAMETER, INPUT, ARGUMENT, TASK_RESULT, NET, FOREIGN -> expr.name().hashCode();
          case STRING -> expr.text().hashCode();
          case CONSTANT -> expr.value().hashCode();
          case EXTRACT -> expr.low();
          default -> 0;
        };
    long digest = mix(mix(expr.op().name().hashCode(), expr.width()), detail);
    for (Expr operand : expr.operands()) {
      String name = standIn.apply(operand);
      digest = mix(digest, name == null ? digest(operand) : name.hashCode());
    }
    digests.put(expr, digest);
    return digest;
  }

  private static long mix(long digest, long next) {
    return (Long.rotateLeft(digest, 23) ^ next) * 0x9E3779B97F4A7C15L;
  }
}
