package dev.gavel.verilog.lint;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.verilog.elaborate.Access;
import dev.gavel.verilog.elaborate.NeededWidth;
import dev.gavel.verilog.elaborate.Origin;
import dev.gavel.verilog.elaborate.Routine;
import dev.gavel.verilog.elaborate.Site;
import dev.gavel.verilog.elaborate.Unit;
import dev.gavel.verilog.source.parse.VerilogParser.ExpressionContext;
import dev.gavel.verilog.tree.BinaryOperator;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Radix;
import dev.gavel.verilog.tree.Sizing;
import dev.gavel.verilog.tree.UnaryOperator;
import dev.gavel.verilog.width.Evaluator;
import dev.gavel.verilog.width.Typed;
import java.math.BigInteger;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The traps of widths, signs and literals. */
final class ExpressionTraps {
  private static final Set<BinaryOperator> DIVISIONS =
      EnumSet.of(
          BinaryOperator.DIVIDE, BinaryOperator.REMAINDER, BinaryOperator.ARITHMETIC_SHIFT_RIGHT);
  private static final Set<String> IMPURE =
      Set.of("$random", "$urandom", "$fgetc", "$fgets", "$fscanf", "$fread", "$fopen");

  private final Dataflow flow;
  private final Unit unit;
  private final Diagnostics findings;
  private final Evaluator evaluator = new Evaluator();

  /**
   * What a node's surroundings make of it.
   *
   * @param visibleBits how many of its low bits can reach a result
   */
  private record Use(int visibleBits, boolean signMatters, boolean condition, boolean optional) {}

  private ExpressionTraps(Dataflow flow, Diagnostics findings) {
    this.flow = flow;
    this.unit = flow.unit();
    this.findings = findings;
  }

  static void check(Dataflow flow, Diagnostics findings) {
    Unit unit = flow.unit();
    ExpressionTraps traps = new ExpressionTraps(flow, findings);
    for (Site site : unit.sites()) {
      Typed root = site.typed();
      int needed = NeededWidth.of(root, unit);
      if (site.role() != Site.Role.CONNECTED
          && site.targetWidth() > 0
          && needed > site.targetWidth()) {
        findings.warning(VerilogTrap.CUT, site.span(), needed, site.targetWidth());
      }
      int visible = site.targetWidth() > 0 ? site.targetWidth() : root.inContext().width();
      traps.visit(root, new Use(visible, false, site.role() == Site.Role.CONDITION, false));
    }
  }

  private void visit(Typed node, Use use) {
    Origin origin = unit.originOf(node.expression());
    if (origin != null && origin.use() == Origin.Use.NEVER) {
      return;
    } else if (origin != null && !node.inContext().real()) {
      if (evaluator.valueOf(node) == null) {
        checkSign(node, origin, use);
        checkOperator(node, origin, use);
      }
      checkFill(node, origin, use);
    }
    for (int i = 0; i < node.operands().size(); i++) {
      visit(node.operands().get(i), useOfOperand(node, i, use));
    }
  }

  private boolean hasEffect(Expression.Call call, Origin origin) {
    Routine routine = origin.routine();
    return routine == null
        ? IMPURE.contains(call.function())
        : !flow.of(routine).writes().isEmpty();
  }

  private static Use useOfOperand(Typed node, int index, Use use) {
    Expression expression = node.expression();
    int own = node.operands().get(index).inContext().width();
    if (expression instanceof Expression.Binary binary) {
      BinaryOperator operator = binary.operator();
      Sizing sizing = operator.sizing();
      boolean passes = sizing == Sizing.CONTEXT || (sizing == Sizing.LEFT_CONTEXT && index == 0);
      boolean readsHighBits =
          DIVISIONS.contains(operator) || operator == BinaryOperator.SHIFT_RIGHT;
      return new Use(
          passes && !readsHighBits ? use.visibleBits : own,
          operator.isOrdering() || (passes && (use.signMatters || DIVISIONS.contains(operator))),
          sizing == Sizing.TRUTH,
          use.optional || (sizing == Sizing.TRUTH && index == 1));
    }
    boolean conditional = expression instanceof Expression.Conditional;
    boolean passes =
        conditional
            ? index > 0
            : expression instanceof Expression.Unary unary
                && unary.operator().sizing() == Sizing.CONTEXT;
    return new Use(
        passes ? use.visibleBits : own,
        passes && use.signMatters,
        conditional && index == 0,
        use.optional);
  }

  private void checkSign(Typed node, Origin origin, Use use) {
    Access access = origin.access();
    boolean isOperand = access != null || node.expression() instanceof Expression.Call;
    boolean extended = Math.min(node.inContext().width(), use.visibleBits) > node.self().width();
    // An integer that counts a loop is signed only by accident.
    if (!isOperand || isInteger(node)) {
      return;
    } else if (node.self().signed()
        && !node.inContext().signed()
        && (extended || use.signMatters)) {
      findings.warning(VerilogTrap.MIXED_SIGNS, origin.span(), origin.text());
    } else if (node.inContext().signed() && node.self().width() == 1 && extended) {
      findings.warning(VerilogTrap.SIGNED_BIT, origin.span(), origin.text());
    } else if (access != null
        && access.symbol().type().signed()
        && !node.self().signed()
        && access.isWhole()
        && node.self().width() == access.symbol().type().width()
        && (extended || use.signMatters)) {
      findings.warning(VerilogTrap.SIGNED_SELECT, origin.span(), origin.text());
    }
  }

  private void checkOperator(Typed node, Origin origin, Use use) {
    Expression expression = node.expression();
    List<Typed> operands = node.operands();
    if (expression instanceof Expression.Unary unary && unary.operator() == UnaryOperator.INVERT) {
      int visible = Math.min(node.inContext().width(), use.visibleBits);
      if (use.condition && node.self().width() > 1) {
        findings.warning(VerilogTrap.VECTOR_NOT, origin.span(), origin.text());
      } else if (visible > node.self().width() && !node.inContext().signed()) {
        findings.warning(VerilogTrap.INVERTED_PADDING, origin.span(), origin.text(), visible);
      }
    } else if (expression instanceof Expression.Call call
        && use.optional
        && hasEffect(call, origin)) {
      findings.warning(VerilogTrap.SHORT_CIRCUIT, origin.span(), origin.text());
    } else if (expression instanceof Expression.Binary binary && binary.operator().isOrdering()) {
      operands.forEach(this::checkNegativeLiteral);
    } else if (expression instanceof Expression.Binary binary
        && (binary.operator() == BinaryOperator.SHIFT_RIGHT
            || binary.operator() == BinaryOperator.ARITHMETIC_SHIFT_RIGHT)) {
      checkCarry(operands.get(0), operands.get(1));
    }
  }

  private void checkNegativeLiteral(Typed operand) {
    Origin origin = unit.originOf(operand.expression());
    if (origin != null
        && !operand.inContext().signed()
        && operand.expression() instanceof Expression.Unary unary
        && unary.operator() == UnaryOperator.NEGATE
        && unary.operand() instanceof Expression.Literal) {
      findings.warning(VerilogTrap.NEGATIVE_LITERAL, origin.span(), origin.text());
    }
  }

  /** The classic average, (a + b) >> 1, or a scaled product, with no bit to spare. */
  private void checkCarry(Typed sum, Typed amount) {
    Origin origin = unit.originOf(sum.expression());
    BigInteger places = evaluator.valueOf(amount);
    if (origin != null
        && places != null
        && sum.expression() instanceof Expression.Binary binary
        && (binary.operator() == BinaryOperator.ADD || binary.operator() == BinaryOperator.MULTIPLY)
        && sum.operands().stream().anyMatch(term -> isFullWidthSignal(term, sum))) {
      findings.warning(VerilogTrap.LOST_CARRY, origin.span(), origin.text());
    }
  }

  private boolean isFullWidthSignal(Typed term, Typed sum) {
    return term.expression() instanceof Expression.Name
        && !isInteger(term)
        && term.self().width() == sum.inContext().width();
  }

  /** An integer is 32 bits wide whatever its values. */
  private boolean isInteger(Typed node) {
    Access access = flow.access(node);
    return access != null
        && (access.symbol().is("integer")
            || access.symbol().is("int")
            || access.symbol().isConstant());
  }

  private void checkFill(Typed node, Origin origin, Use use) {
    if (node.expression() instanceof Expression.Literal literal
        && literal.size() == Expression.Literal.UNSIZED
        && literal.radix() != Radix.DECIMAL) {
      int visible = Math.min(node.inContext().width(), use.visibleBits);
      boolean loneOne =
          literal.radix() == Radix.BINARY
              && literal.digits().equals("1")
              && visible > 1
              && isWhole(origin);
      if (loneOne || (literal.digits().charAt(0) >= 'x' && visible > Integer.SIZE)) {
        findings.warning(VerilogTrap.FILL, origin.span(), origin.text(), visible);
      }
    }
  }

  /** In {@code count + 'b1} the literal plainly means one. */
  private static boolean isWhole(Origin origin) {
    return !(origin.node().getParent() instanceof ExpressionContext);
  }
}
