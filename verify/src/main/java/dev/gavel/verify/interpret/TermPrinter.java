package dev.gavel.verify.interpret;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.rules.ValueType;
import dev.gavel.verify.flat.Callee;
import dev.gavel.verify.flat.FlatDesign;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Prints the top of a condition much as its source would have it, and notes what that reads. */
final class TermPrinter {
  private static final int MOST_OPERATORS = 12;

  private final FlatDesign design;
  private final Set<Expr> reads = new LinkedHashSet<>();
  private int operators;

  TermPrinter(FlatDesign design) {
    this.design = design;
  }

  /** The CALL nodes that have been printed. */
  Set<Expr> reads() {
    return reads;
  }

  String print(Expr expr) {
    if (!isAtom(expr) && ++operators > MOST_OPERATORS) {
      return "...";
    }
    return switch (expr.op()) {
      case CONSTANT -> ValuePrinter.print(new ValueType.Numeric(expr.width(), false), expr.value());
      case DONT_CARE -> "?";
      case CALL -> call(expr);
      case READY, RESULT -> expr.method().toString();
      case NET, INPUT, ARGUMENT, PARAMETER, TASK_RESULT -> expr.name();
      case FOREIGN -> expr.name() + "[" + print(expr.operand(0)) + "]";
      case NOT -> negation(expr.operand(0));
      case NEGATE, REDUCE_AND, REDUCE_OR, REDUCE_XOR -> symbol(expr.op()) + inner(expr.operand(0));
      case MUX ->
          inner(expr.operand(0)) + " ? " + inner(expr.operand(1)) + " : " + inner(expr.operand(2));
      case SELECT -> "case (" + print(expr.operand(0)) + ") ...";
      case CONCAT -> "{" + all(expr.operands()) + "}";
      case EXTRACT ->
          inner(expr.operand(0))
              + (expr.width() == 1 ? "[" : "[" + expr.high() + ":")
              + expr.low()
              + "]";
      case SIGN_EXTEND -> "signExtend(" + print(expr.operand(0)) + ")";
      default -> infix(expr, symbol(expr.op()));
    };
  }

  private String call(Expr call) {
    reads.add(call);
    String method = call.method().method().replaceFirst("^i_|@.*", "").replaceFirst("@.*", "");
    String name = call.method().instance();
    if (method.matches("port\\d__read")) {
      return name + "[" + method.charAt("port".length()) + "]";
    }
    if (method.equals("_read")) {
      return name;
    }
    return name
        + "."
        + method
        + (call.operands().isEmpty() ? "" : "(" + all(call.operands()) + ")");
  }

  private String negation(Expr operand) {
    return switch (operand.op()) {
      case EQUAL -> infix(operand, "!=");
      case LESS, LESS_SIGNED -> infix(operand, ">=");
      default -> (operand.width() == 1 ? "!" : "~") + inner(operand);
    };
  }

  private String infix(Expr expr, String symbol) {
    Expr left = expr.operand(0);
    Expr right = expr.operand(1);
    return beside(left, right) + " " + symbol + " " + beside(right, left);
  }

  /** A constant takes the type of the read that it is compared or combined with. */
  private String beside(Expr operand, Expr other) {
    Callee callee = design.reads().get(other);
    return operand.isConstant() && callee != null
        ? ValuePrinter.print(callee.element().primitive().typeOf(operand.width()), operand.value())
        : inner(operand);
  }

  private String inner(Expr operand) {
    boolean isTight = isAtom(operand) || operand.op() == Op.EXTRACT || operand.op() == Op.CONCAT;
    return isTight ? print(operand) : "(" + print(operand) + ")";
  }

  private String all(List<Expr> operands) {
    List<String> texts = new ArrayList<>();
    operands.stream().limit(MOST_OPERATORS).forEach(operand -> texts.add(print(operand)));
    return String.join(", ", texts) + (operands.size() > MOST_OPERATORS ? ", ..." : "");
  }

  private static boolean isAtom(Expr expr) {
    return expr.operands().isEmpty();
  }

  private static String symbol(Op op) {
    return switch (op) {
      case AND, REDUCE_AND -> "&";
      case OR, REDUCE_OR -> "|";
      case XOR, REDUCE_XOR -> "^";
      case LOGICAL_AND -> "&&";
      case LOGICAL_OR -> "||";
      case ADD, STRING_CONCAT -> "+";
      case SUBTRACT, NEGATE -> "-";
      case MULTIPLY -> "*";
      case DIVIDE -> "/";
      case REMAINDER -> "%";
      case SHIFT_LEFT -> "<<";
      case SHIFT_RIGHT, SHIFT_RIGHT_SIGNED -> ">>";
      case EQUAL -> "==";
      case IDENTICAL -> "===";
      case LESS, LESS_SIGNED -> "<";
      default -> throw new IllegalArgumentException(op + " has no symbol");
    };
  }
}
