package dev.gavel.verilog.lower;

import dev.gavel.ir.diag.InternalCompilerError;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.expr.Sort;
import dev.gavel.verilog.VerilogOptions;
import dev.gavel.verilog.tree.BinaryOperator;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Radix;
import dev.gavel.verilog.tree.Statement;
import dev.gavel.verilog.tree.UnaryOperator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Translates terms into Verilog in which every operand has exactly the width of its context. */
final class TermLowering {
  private static final int UNKNOWN_LENGTH = -1;

  private final WirePlan plan;
  private final VerilogOptions options;
  private final ForeignCalls foreign;
  private final Function<Expr, String> nameOf;

  /** {@code nameOf} gives the name of a signal or a named term, and sees to its definition. */
  TermLowering(
      WirePlan plan, VerilogOptions options, ForeignCalls foreign, Function<Expr, String> nameOf) {
    this.plan = plan;
    this.options = options;
    this.foreign = foreign;
    this.nameOf = nameOf;
  }

  /** What stands for the term wherever it is used. */
  Expression use(Expr expr) {
    // A constant has a name only for the sake of an event that waits on it.
    return plan.isNamed(expr) && !expr.isConstant()
        ? new Expression.Name(nameOf.apply(expr))
        : definition(expr);
  }

  /** The statements that leave a named term's value in {@code target}. */
  List<Statement> compute(Expr expr, String target) {
    if (expr.op() == Op.FOREIGN) {
      return foreign.call(expr.name(), expr.operands(), target, expr.width(), this);
    }
    CaseTable table = plan.caseOf(expr);
    if (table == null) {
      return List.of(new Statement.Assignment(target, definition(expr), true));
    }
    Expression selector = use(table.selector());
    List<Statement.Arm> arms = new ArrayList<>();
    for (Map.Entry<Expr, List<BigInteger>> arm : table.labels().entrySet()) {
      List<Expression> labels = new ArrayList<>();
      for (BigInteger label : arm.getValue().stream().sorted().toList()) {
        labels.add(Literals.bits(table.selector().width(), label));
      }
      arms.add(
          new Statement.Arm(labels, new Statement.Assignment(target, use(arm.getKey()), true)));
    }
    Statement otherwise = new Statement.Assignment(target, use(table.otherwise()), true);
    return List.of(new Statement.Case(selector, arms, otherwise));
  }

  /** The term's outermost operator, applied to the uses of its operands. */
  Expression definition(Expr expr) {
    return switch (expr.op()) {
      case CONSTANT -> Literals.bits(expr.width(), expr.value());
      case DONT_CARE -> unspecified(expr.width());
      case STRING -> Literals.text(expr.text());
      case REAL -> Literals.real(expr.real());
      case PARAMETER, INPUT, ARGUMENT, TASK_RESULT, NET -> new Expression.Name(nameOf.apply(expr));
      case NOT -> negation(expr.operand(0));
      case NEGATE -> unary(UnaryOperator.NEGATE, expr);
      case REDUCE_AND -> unary(UnaryOperator.REDUCE_AND, expr);
      case REDUCE_OR -> unary(UnaryOperator.REDUCE_OR, expr);
      case REDUCE_XOR -> unary(UnaryOperator.REDUCE_XOR, expr);
      case AND -> associative(BinaryOperator.BIT_AND, expr);
      case OR -> associative(BinaryOperator.BIT_OR, expr);
      case XOR -> associative(BinaryOperator.BIT_XOR, expr);
      case LOGICAL_AND -> associative(BinaryOperator.AND, expr);
      case LOGICAL_OR -> associative(BinaryOperator.OR, expr);
      case ADD -> binary(BinaryOperator.ADD, expr);
      case SUBTRACT -> binary(BinaryOperator.SUBTRACT, expr);
      case MULTIPLY -> binary(BinaryOperator.MULTIPLY, expr);
      case DIVIDE -> binary(BinaryOperator.DIVIDE, expr);
      case REMAINDER -> binary(BinaryOperator.REMAINDER, expr);
      case SHIFT_LEFT -> binary(BinaryOperator.SHIFT_LEFT, expr);
      case SHIFT_RIGHT -> binary(BinaryOperator.SHIFT_RIGHT, expr);
      case SHIFT_RIGHT_SIGNED ->
          new Expression.Binary(
              BinaryOperator.ARITHMETIC_SHIFT_RIGHT, signed(expr.operand(0)), use(expr.operand(1)));
      case EQUAL, IDENTICAL, LESS, LESS_SIGNED -> comparison(expr, false);
      case MUX -> choice(expr);
      case SELECT -> selection(expr);
      case CONCAT, STRING_CONCAT -> concatenation(expr.operands());
      case EXTRACT -> extraction(expr);
      case SIGN_EXTEND -> signExtension(expr);
      case CALL, RESULT, READY, OUTPUT, FOREIGN ->
          throw new InternalCompilerError("no Verilog expression stands for " + expr);
    };
  }

  Expression signed(Expr expr) {
    return new Expression.Call("$signed", List.of(use(expr)));
  }

  private Expression unspecified(int width) {
    boolean floating = options.unspecified() == VerilogOptions.Unspecified.FLOATING;
    return new Expression.Literal(width, false, Radix.BINARY, floating ? "z" : "x");
  }

  private Expression unary(UnaryOperator operator, Expr expr) {
    return new Expression.Unary(operator, use(expr.operand(0)));
  }

  private Expression binary(BinaryOperator operator, Expr expr) {
    return new Expression.Binary(operator, use(expr.operand(0)), use(expr.operand(1)));
  }

  /** Leans the chain to the left, where it needs no parentheses. */
  private Expression associative(BinaryOperator operator, Expr expr) {
    return append(operator, use(expr.operand(0)), use(expr.operand(1)));
  }

  private static Expression append(BinaryOperator operator, Expression left, Expression right) {
    return right instanceof Expression.Binary chain && chain.operator() == operator
        ? new Expression.Binary(operator, append(operator, left, chain.left()), chain.right())
        : new Expression.Binary(operator, left, right);
  }

  private Expression negation(Expr operand) {
    Op op = operand.op();
    boolean compares =
        op == Op.EQUAL || op == Op.IDENTICAL || op == Op.LESS || op == Op.LESS_SIGNED;
    if (compares && !plan.isNamed(operand)) {
      return comparison(operand, true);
    }
    UnaryOperator not = operand.width() == 1 ? UnaryOperator.NOT : UnaryOperator.INVERT;
    return new Expression.Unary(not, use(operand));
  }

  private Expression comparison(Expr expr, boolean negated) {
    if (expr.op() == Op.EQUAL) {
      return binary(negated ? BinaryOperator.NOT_EQUAL : BinaryOperator.EQUAL, expr);
    } else if (expr.op() == Op.IDENTICAL) {
      return binary(negated ? BinaryOperator.NOT_IDENTICAL : BinaryOperator.IDENTICAL, expr);
    }
    boolean isSigned = expr.op() == Op.LESS_SIGNED;
    Expression low = isSigned ? signed(expr.operand(0)) : use(expr.operand(0));
    Expression high = isSigned ? signed(expr.operand(1)) : use(expr.operand(1));
    if (expr.operand(0).isConstant()) {
      return new Expression.Binary(
          negated ? BinaryOperator.LESS_OR_EQUAL : BinaryOperator.GREATER, high, low);
    }
    return new Expression.Binary(
        negated ? BinaryOperator.GREATER_OR_EQUAL : BinaryOperator.LESS, low, high);
  }

  private Expression choice(Expr mux) {
    int length = textLength(mux);
    return new Expression.Conditional(
        use(mux.operand(0)), arm(mux.operand(1), length), arm(mux.operand(2), length));
  }

  /** A selection where no case statement can stand: among strings, or in a parameter. */
  private Expression selection(Expr select) {
    Expr index = select.operand(0);
    int length = textLength(select);
    int last = select.operands().size() - 1;
    Expression chain = arm(select.operand(last), length);
    for (int i = last - 1; i >= 1; i--) {
      Expression label = Literals.bits(index.width(), BigInteger.valueOf(i - 1L));
      Expression test = new Expression.Binary(BinaryOperator.EQUAL, use(index), label);
      chain = new Expression.Conditional(test, arm(select.operand(i), length), chain);
    }
    return chain;
  }

  /** Pads the shorter of several strings with null bytes, as Verilog would by itself. */
  private Expression arm(Expr arm, int length) {
    int missing = length == UNKNOWN_LENGTH ? 0 : length - textLength(arm);
    return missing == 0
        ? use(arm)
        : new Expression.Concatenation(
            List.of(Literals.bits(Byte.SIZE * missing, BigInteger.ZERO), use(arm)));
  }

  private static int textLength(Expr expr) {
    if (expr.sort() != Sort.STRING || expr.op() == Op.PARAMETER) {
      return UNKNOWN_LENGTH;
    } else if (expr.op() == Op.STRING) {
      return Math.max(1, Literals.text(expr.text()).bytes().length());
    }
    boolean joins = expr.op() == Op.STRING_CONCAT;
    int length = 0;
    for (Expr part : expr.operands().subList(joins ? 0 : 1, expr.operands().size())) {
      int partLength = textLength(part);
      if (partLength == UNKNOWN_LENGTH) {
        return UNKNOWN_LENGTH;
      }
      length = joins ? length + partLength : Math.max(length, partLength);
    }
    return length;
  }

  private Expression concatenation(List<Expr> operands) {
    List<Expression> parts = new ArrayList<>();
    int start = 0;
    while (start < operands.size()) {
      int end = start + 1;
      while (end < operands.size() && operands.get(end).equals(operands.get(start))) {
        end++;
      }
      parts.add(repeated(end - start, use(operands.get(start))));
      start = end;
    }
    return parts.size() == 1 ? parts.get(0) : new Expression.Concatenation(parts);
  }

  private static Expression repeated(int count, Expression part) {
    return count == 1 ? part : new Expression.Replication(count, part);
  }

  private Expression extraction(Expr extract) {
    Expr whole = extract.operand(0);
    return WirePlan.isBitAtIndex(extract)
        ? new Expression.BitSelect(nameOf.apply(whole.operand(0)), use(whole.operand(1)))
        : new Expression.PartSelect(nameOf.apply(whole), extract.high(), extract.low());
  }

  private Expression signExtension(Expr extension) {
    Expr operand = extension.operand(0);
    Expression value = use(operand);
    if (operand.width() == 1) {
      return repeated(extension.width(), value);
    }
    Expression sign =
        value instanceof Expression.PartSelect part
            ? new Expression.PartSelect(part.name(), part.high(), part.high())
            : new Expression.PartSelect(
                nameOf.apply(operand), operand.width() - 1, operand.width() - 1);
    return new Expression.Concatenation(
        List.of(repeated(extension.width() - operand.width(), sign), value));
  }
}
