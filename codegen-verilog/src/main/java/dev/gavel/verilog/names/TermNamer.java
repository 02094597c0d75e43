package dev.gavel.verilog.names;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Names the terms that get a wire: after the net they replaced, the source's name for them, or what
 * they compute. Terms that want one name are told apart by a digest of their structure, so that no
 * name depends on the order or the number of other terms.
 */
public final class TermNamer {
  private static final int LONGEST_DESCRIPTION = 48;
  private static final int DESCRIPTION_DEPTH = 2;

  private final Exprs exprs;
  private final Map<Expr, List<String>> netNames;
  private final Map<Expr, Long> digests = new HashMap<>();

  private TermNamer(Exprs exprs, Map<Expr, List<String>> netNames) {
    this.exprs = exprs;
    this.netNames = netNames;
  }

  /** Claims a name in {@code namespace} for each of {@code terms}. */
  public static Map<Expr, String> name(
      List<Expr> terms, Exprs exprs, Map<Expr, List<String>> netNames, Namespace namespace) {
    TermNamer namer = new TermNamer(exprs, netNames);
    Map<Expr, String> names = new HashMap<>();
    Map<String, Integer> contenders = new HashMap<>();
    for (Expr term : terms) {
      String wanted = namer.wanted(term);
      names.put(term, wanted);
      contenders.put(wanted, contenders.getOrDefault(wanted, 0) + 1);
    }
    for (Expr term : terms) {
      String wanted = names.getOrDefault(term, "");
      if (contenders.getOrDefault(wanted, 0) > 1 || !namespace.isFree(wanted)) {
        wanted += "_" + Long.toHexString((namer.digest(term) >>> 44) | (1 << 20)).substring(1);
      }
      names.put(term, namespace.claim(wanted));
    }
    return names;
  }

  private String wanted(Expr term) {
    List<String> nets = netNames.getOrDefault(term, List.of());
    String hint = exprs.nameHint(term);
    if (!nets.isEmpty() && (hint == null || nets.size() == 1)) {
      return nets.get(0);
    }
    if (hint != null) {
      return hint;
    }
    String description = describe(term, DESCRIPTION_DEPTH).replace('$', '_');
    return description.substring(0, Math.min(description.length(), LONGEST_DESCRIPTION));
  }

  private String describe(Expr expr, int depth) {
    return switch (expr.op()) {
      case PARAMETER, INPUT, ARGUMENT, TASK_RESULT, NET -> expr.name();
      case CONSTANT -> expr.value().bitLength() <= 16 ? expr.value().toString() : "const";
      case DONT_CARE, STRING, REAL -> "const";
      case EXTRACT ->
          operand(expr, 0, depth + 1)
              + "_"
              + expr.high()
              + (expr.width() > 1 ? "_" + expr.low() : "");
      case NOT -> word(expr) + "_" + operand(expr, 0, depth + 1);
      case MUX, SELECT, NEGATE, REDUCE_AND, REDUCE_OR, REDUCE_XOR, SIGN_EXTEND ->
          word(expr) + "_" + operand(expr, 0, depth);
      default -> operand(expr, 0, depth) + "_" + word(expr) + "_" + operand(expr, 1, depth);
    };
  }

  private String operand(Expr parent, int index, int depth) {
    Expr operand = parent.operand(index);
    String hint = exprs.nameHint(operand);
    if (hint != null) {
      return hint;
    }
    return depth > 1 || operand.operands().isEmpty() ? describe(operand, depth - 1) : word(operand);
  }

  private static String word(Expr expr) {
    return switch (expr.op()) {
      case LOGICAL_AND -> "and";
      case LOGICAL_OR -> "or";
      case ADD -> "plus";
      case SUBTRACT, NEGATE -> "minus";
      case MULTIPLY -> "times";
      case DIVIDE -> "over";
      case REMAINDER -> "mod";
      case SHIFT_LEFT -> "shl";
      case SHIFT_RIGHT, SHIFT_RIGHT_SIGNED -> "shr";
      case EQUAL, IDENTICAL -> "eq";
      case LESS, LESS_SIGNED -> "lt";
      case MUX -> "if";
      case CONCAT -> "cat";
      case EXTRACT -> "bits";
      default -> expr.op().name().toLowerCase(Locale.ROOT);
    };
  }

  private long digest(Expr expr) {
    Long known = digests.get(expr);
    if (known != null) {
      return known;
    }
    int detail =
        switch (expr.op()) {
          case PARAMETER, INPUT, ARGUMENT, TASK_RESULT, NET -> expr.name().hashCode();
          case CONSTANT -> expr.value().hashCode();
          case EXTRACT -> expr.low();
          default -> 0;
        };
    long digest = mix(mix(expr.op().name().hashCode(), expr.width()), detail);
    for (Expr operand : expr.operands()) {
      digest = mix(digest, digest(operand));
    }
    digests.put(expr, digest);
    return digest;
  }

  private static long mix(long digest, long next) {
    return (Long.rotateLeft(digest, 23) ^ next) * 0x9E3779B97F4A7C15L;
  }
}
