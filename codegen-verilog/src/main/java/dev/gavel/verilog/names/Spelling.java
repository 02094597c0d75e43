package dev.gavel.verilog.names;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Says in words what a term computes: {@code x_lt_y}, {@code busy_and_not_done}. */
final class Spelling {
  private static final int LONGEST = 48;
  private static final int LONGEST_SUBJECT = 36;
  private static final int DEEPEST = 3;
  private static final int WIDEST_NUMBER = 16;

  private final Exprs exprs;
  private final Map<Expr, String> subjects = new HashMap<>();

  Spelling(Exprs exprs) {
    this.exprs = exprs;
  }

  /** Every operator and operand; null if that would be too long to be of use. */
  @Nullable String whole(Expr term) {
    StringBuilder words = new StringBuilder();
    return !term.isConstant() && spell(term, DEEPEST, words) && words.length() <= LONGEST
        ? words.toString()
        : null;
  }

  /** The first thing that the term reads, and its outermost operator. */
  String gist(Expr term) {
    String subject = subject(term);
    if (subject.length() > LONGEST_SUBJECT) {
      int lastWord = subject.lastIndexOf('_', LONGEST_SUBJECT);
      subject = subject.substring(0, lastWord > 0 ? lastWord : LONGEST_SUBJECT);
    }
    if (term.operands().isEmpty()) {
      return subject;
    }
    Expr last = term.operand(term.operands().size() - 1);
    boolean testsNumber =
        term.op() == Op.EQUAL && last.isConstant() && last.value().bitLength() <= WIDEST_NUMBER;
    return subject + "_" + word(term) + (testsNumber ? "_" + last.value() : "");
  }

  private boolean spell(Expr expr, int depth, StringBuilder words) {
    if (expr.isConstant()) {
      return !words.isEmpty()
          && expr.value().bitLength() <= WIDEST_NUMBER
          && add(expr.value().toString(), words);
    }
    String name = nameOf(expr);
    if (name != null) {
      // Only the first name keeps the rule that qualifies it.
      boolean isQualified = !expr.operands().isEmpty() && !words.isEmpty();
      return add(isQualified ? name.substring(name.indexOf('$') + 1) : name, words);
    }
    if (depth == 0 || expr.operands().isEmpty()) {
      return false;
    }
    Expr first = expr.operand(0);
    return switch (expr.op()) {
      case EXTRACT ->
          spell(first, depth - 1, words)
              && add(expr.high() + (expr.width() > 1 ? "_" + expr.low() : ""), words);
      case NOT -> add("not", words) && spell(first, depth, words);
      case NEGATE, REDUCE_AND, REDUCE_OR, REDUCE_XOR ->
          add(word(expr), words) && spell(first, depth - 1, words);
      case SIGN_EXTEND -> spell(first, depth - 1, words) && add(word(expr) + expr.width(), words);
      case MUX, SELECT, FOREIGN -> false;
      default -> expr.operands().size() == 2 && spellInfix(expr, depth - 1, words);
    };
  }

  private boolean spellInfix(Expr expr, int depth, StringBuilder words) {
    Expr left = expr.operand(0);
    Expr right = expr.operand(1);
    if (expr.op() == Op.CONCAT && left.isZero()) {
      return spell(right, depth, words) && add("extended" + expr.width(), words);
    }
    if ((expr.op() == Op.LESS || expr.op() == Op.LESS_SIGNED) && left.isConstant()) {
      return spell(right, depth, words) && add("gt", words) && spell(left, depth, words);
    }
    return spell(left, depth, words) && add(word(expr), words) && spell(right, depth, words);
  }

  private static boolean add(String word, StringBuilder words) {
    words.append(words.isEmpty() ? "" : "_").append(word);
    return words.length() <= LONGEST;
  }

  private @Nullable String nameOf(Expr expr) {
    return switch (expr.op()) {
      case PARAMETER, INPUT, ARGUMENT, TASK_RESULT, NET ->
          expr.name().replace("WILL_FIRE_RL_", "").replace('$', '_');
      default -> exprs.nameHint(expr);
    };
  }

  private String subject(Expr expr) {
    String subject = expr.op() == Op.FOREIGN ? expr.name() : nameOf(expr);
    if (subject == null) {
      subject = subjects.get(expr);
    }
    if (subject == null) {
      Expr varying =
          expr.operands().stream()
              .filter(operand -> !operand.isConstant())
              .findFirst()
              .orElse(null);
      subject = varying == null ? "constant" : subject(varying);
      subjects.put(expr, subject);
    }
    return subject;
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
      case SHIFT_RIGHT -> "shr";
      case SHIFT_RIGHT_SIGNED -> "sra";
      case EQUAL, IDENTICAL -> "eq";
      case LESS, LESS_SIGNED -> "lt";
      case MUX, SELECT -> "mux";
      case CONCAT -> "cat";
      case EXTRACT -> "bits";
      case SIGN_EXTEND -> "sext";
      case FOREIGN -> "result";
      default -> expr.op().name().toLowerCase(Locale.ROOT);
    };
  }
}
