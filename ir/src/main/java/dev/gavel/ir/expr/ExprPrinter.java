package dev.gavel.ir.expr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Prints expressions for dumps and messages. A long sub-expression is printed once, as a numbered
 * definition, so that the text stays linear in the size of the graph.
 */
public final class ExprPrinter {
  private static final int LONGEST_INLINE = 72;
  private static final int WIDEST_DECIMAL = 13;
  private static final int BRIEF_DEPTH = 4;
  private static final int BRIEF_OPERANDS = 8;

  private final Map<Expr, String> printed = new HashMap<>();
  private final List<String> definitions = new ArrayList<>();

  private final Function<Expr, @Nullable String> nameOf;
  private final boolean isForPeople;
  private final Map<String, Integer> timesNamed = new HashMap<>();

  /** Prints every node as it is. */
  public ExprPrinter() {
    nameOf = expr -> null;
    isForPeople = false;
  }

  private ExprPrinter(Exprs exprs) {
    nameOf = exprs::nameHint;
    isForPeople = true;
  }

  /** Keeps nearer to the source: a variable is defined under its own name, as {@code %name}. */
  public static ExprPrinter likeSource(Exprs exprs) {
    return new ExprPrinter(exprs);
  }

  /** Prints the top few levels of {@code expr}, with dots for the rest. */
  public static String brief(Expr expr) {
    return unwrap(brief(expr, BRIEF_DEPTH));
  }

  private static String brief(Expr expr, int depth) {
    int count = expr.operands().size();
    boolean tooMuch = (depth == 0 && count > 0) || count > BRIEF_OPERANDS;
    return tooMuch ? "..." : render(expr, operand -> brief(operand, depth - 1));
  }

  /** Prints {@code expr}, which may refer to {@link #definitions()}. */
  public String print(Expr expr) {
    return unwrap(nameOf.apply(expr) == null ? spell(expr) : operand(expr));
  }

  /** Lines of the form {@code %3 = ...}, each after those it refers to. */
  public List<String> definitions() {
    return List.copyOf(definitions);
  }

  private String operand(Expr expr) {
    String text = printed.get(expr);
    if (text == null) {
      text = spell(expr);
      String variable = nameOf.apply(expr);
      if (variable != null || text.length() > LONGEST_INLINE) {
        int count = variable == null ? 1 : timesNamed.merge(variable, 1, Integer::sum);
        String name =
            "%"
                + (variable == null ? definitions.size() + 1 : variable)
                + (count > 1 ? "'" + count : "");
        definitions.add(name + " = " + unwrap(text));
        text = name;
      }
      printed.put(expr, text);
    }
    return text;
  }

  private String spell(Expr expr) {
    if (!isForPeople) {
      return render(expr, this::operand);
    }
    Expr first = expr.operands().isEmpty() ? expr : expr.operand(0);
    boolean isAnonymous = nameOf.apply(first) == null;
    if (expr.isConstant()) {
      return expr.value().bitLength() > WIDEST_DECIMAL
          ? "'h" + expr.value().toString(16)
          : expr.value().toString();
    }
    if (expr.op() == Op.CALL
        && expr.operands().isEmpty()
        && expr.method().method().equals("_read")) {
      return expr.method().instance();
    }
    if (expr.op() == Op.NOT && isAnonymous && (first.op() == Op.EQUAL || first.op() == Op.LESS)) {
      return "("
          + operand(first.operand(0))
          + (first.op() == Op.EQUAL ? " != " : " >= ")
          + operand(first.operand(1))
          + ")";
    }
    if ((expr.op() == Op.LOGICAL_AND || expr.op() == Op.LOGICAL_OR) && first.op() == expr.op()) {
      return "("
          + unwrap(operand(first))
          + " "
          + symbol(expr.op())
          + " "
          + operand(expr.operand(1))
          + ")";
    }
    return render(expr, this::operand);
  }

  private static String unwrap(String text) {
    return text.startsWith("(") && text.endsWith(")") ? text.substring(1, text.length() - 1) : text;
  }

  private static String render(Expr expr, Function<Expr, String> print) {
    List<String> parts = expr.operands().stream().map(print).toList();
    String all = String.join(", ", parts);
    return switch (expr.op()) {
      case CONSTANT -> expr.width() + "'d" + expr.value();
      case DONT_CARE -> expr.width() + "'?";
      case STRING -> '"' + expr.text().replace("\n", "\\n") + '"';
      case REAL -> Double.toString(expr.real());
      case PARAMETER, INPUT, ARGUMENT, TASK_RESULT, NET -> expr.name();
      case CALL -> parts.isEmpty() ? expr.method().toString() : expr.method() + "(" + all + ")";
      case FOREIGN -> expr.name() + "(" + all + ")";
      case RESULT, OUTPUT -> expr.method().toString();
      case READY -> "ready(" + expr.method() + ")";
      case NOT -> (expr.width() == 1 ? "!" : "~") + all;
      case NEGATE -> "-" + all;
      case MUX -> "(" + parts.get(0) + " ? " + parts.get(1) + " : " + parts.get(2) + ")";
      case CONCAT, STRING_CONCAT -> "{" + all + "}";
      case EXTRACT -> all + "[" + (expr.width() > 1 ? expr.high() + ":" : "") + expr.low() + "]";
      case SIGN_EXTEND -> "sign_extend(" + all + ", " + expr.width() + ")";
      case SELECT, REDUCE_AND, REDUCE_OR, REDUCE_XOR ->
          expr.op().name().toLowerCase(Locale.ROOT) + "(" + all + ")";
      default -> "(" + parts.get(0) + " " + symbol(expr.op()) + " " + parts.get(1) + ")";
    };
  }

  private static String symbol(Op op) {
    return switch (op) {
      case AND -> "&";
      case OR -> "|";
      case XOR -> "^";
      case LOGICAL_AND -> "&&";
      case LOGICAL_OR -> "||";
      case ADD -> "+";
      case SUBTRACT -> "-";
      case MULTIPLY -> "*";
      case DIVIDE -> "/";
      case REMAINDER -> "%";
      case SHIFT_LEFT -> "<<";
      case SHIFT_RIGHT -> ">>";
      case SHIFT_RIGHT_SIGNED -> ">>>";
      case EQUAL -> "==";
      case IDENTICAL -> "===";
      case LESS -> "<";
      case LESS_SIGNED -> "<s";
      default -> throw new IllegalArgumentException(op + " is not an infix operator");
    };
  }
}
