package dev.gavel.verilog.names;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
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
  private final Map<Expr, String> subjects = new HashMap<>();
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
    return shortened(describe(term, DESCRIPTION_DEPTH));
  }

  /** Names the outer {@code depth} operators, and the first signal under each of their operands. */
  private String describe(Expr expr, int depth) {
    if (expr.operands().size() > 1 && expr.operand(0).isConstant() && expr.op() != Op.FOREIGN) {
      String rest = operand(expr.operand(1), 0);
      if (depth == 0) {
        return rest;
      } else if (expr.op() == Op.LESS || expr.op() == Op.LESS_SIGNED) {
        return rest + "_gt_" + describe(expr.operand(0), 0);
      }
      return expr.op() == Op.CONCAT ? rest + "_extended" : word(expr) + "_" + rest;
    }
    if (depth == 0 && !expr.operands().isEmpty() && expr.op() != Op.EXTRACT) {
      return operand(expr.operand(0), 0);
    }
    return switch (expr.op()) {
      case PARAMETER, INPUT, ARGUMENT, TASK_RESULT, NET ->
          expr.name().replace("WILL_FIRE_RL_", "").replace('$', '_');
      case CONSTANT -> expr.value().bitLength() <= 16 ? expr.value().toString() : "const";
      case DONT_CARE, STRING, REAL -> "const";
      case FOREIGN -> expr.name() + "_result";
      case EXTRACT ->
          operand(expr.operand(0), 0)
              + "_"
              + expr.high()
              + (expr.width() > 1 ? "_" + expr.low() : "");
      case NOT -> "not_" + operand(expr.operand(0), depth);
      case MUX, SELECT, NEGATE, REDUCE_AND, REDUCE_OR, REDUCE_XOR, SIGN_EXTEND ->
          word(expr) + "_" + operand(expr.operand(0), depth - 1);
      default ->
          operand(expr.operand(0), 0)
              + "_"
              + word(expr)
              + "_"
              + operand(expr.operand(1), depth - 1);
    };
  }

  private String operand(Expr operand, int depth) {
    String known = depth == 0 ? subjects.get(operand) : null;
    if (known != null) {
      return known;
    }
    String hint = exprs.nameHint(operand);
    String description = hint != null ? hint : shortened(describe(operand, depth));
    if (depth == 0) {
      subjects.put(operand, description);
    }
    return description;
  }

  private static String shortened(String description) {
    if (description.length() <= LONGEST_DESCRIPTION) {
      return description;
    }
    int lastWord = description.lastIndexOf('_', LONGEST_DESCRIPTION);
    return description.substring(0, lastWord > 0 ? lastWord : LONGEST_DESCRIPTION);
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
          case PARAMETER, INPUT, ARGUMENT, TASK_RESULT, NET, FOREIGN -> expr.name().hashCode();
          case STRING -> expr.text().hashCode();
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
