package dev.gavel.verilog.width;

import dev.gavel.ir.diag.InternalCompilerError;
import dev.gavel.verilog.print.ExpressionPrinter;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Item;
import dev.gavel.verilog.tree.Sizing;
import dev.gavel.verilog.tree.TreeWalker;
import dev.gavel.verilog.tree.UnaryOperator;
import dev.gavel.verilog.tree.VerilogModule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Requires of a generated module that Verilog widens nothing, cuts nothing and drops no sign behind
 * the emitter's back, and that every name is declared once, before its use.
 */
public final class ExactWidths extends TreeWalker implements Scope {
  private final String module;
  private final Map<String, Integer> widths = new HashMap<>();
  private final WidthTyper typer = new WidthTyper(this);

  /** Whether the expression in hand reads a parameter whose width only its instance decides. */
  private boolean readsUntyped;

  private ExactWidths(String module) {
    this.module = module;
    widths.put("`" + Expression.Macro.RESET_VALUE.name(), 1);
  }

  /**
   * Checks the whole module in linear time.
   *
   * @throws InternalCompilerError at the first violation
   */
  public static void require(VerilogModule module) {
    new ExactWidths(module.name()).walk(module);
  }

  @Override
  public ValueType typeOf(String name) {
    int width = widthOf(name);
    readsUntyped |= width == Item.Declaration.UNTYPED;
    return ValueType.unsigned(width);
  }

  @Override
  public ValueType resultOf(String systemFunction) {
    return widths.containsKey(systemFunction)
        ? typeOf(systemFunction)
        : Scope.super.resultOf(systemFunction);
  }

  @Override
  protected void imported(Item.Import function) {
    widths.put(function.name(), function.resultWidth());
  }

  private int widthOf(String name) {
    Integer width = widths.get(name);
    if (width == null) {
      throw violation(new Expression.Name(name), "is not declared");
    }
    return width;
  }

  @Override
  protected void declared(Item.Declaration declaration) {
    if (widths.put(declaration.name(), declaration.width()) != null) {
      throw violation(new Expression.Name(declaration.name()), "is declared twice");
    }
  }

  @Override
  protected void assigned(String target, Expression value) {
    requireFit(widthOf(target), value);
  }

  @Override
  protected void connected(Item.Connection connection) {
    requireFit(connection.width(), connection.value());
  }

  @Override
  protected void tested(Expression condition) {
    requireFit(1, condition);
  }

  @Override
  protected void evaluated(List<Expression> inOneContext) {
    readsUntyped = false;
    List<Typed> all = typer.together(inOneContext);
    if (!readsUntyped) {
      all.forEach(this::requireExact);
    }
  }

  private void requireFit(int width, Expression value) {
    readsUntyped = false;
    Typed typed = typer.assigned(ValueType.unsigned(width), value);
    if (readsUntyped) {
      return;
    }
    if (width != Item.Declaration.UNTYPED && typed.self().width() > width) {
      throw violation(value, "is cut from " + typed.self().width() + " to " + width + " bits");
    }
    requireExact(typed);
  }

  private void requireExact(Typed typed) {
    Expression expression = typed.expression();
    int width = typed.self().width();
    if (typed.inContext().width() != width) {
      throw violation(
          expression, "is widened from " + width + " to " + typed.inContext().width() + " bits");
    }
    if (typed.self().signed() && !typed.inContext().signed()) {
      throw violation(expression, "loses its sign");
    }
    if (expression instanceof Expression.PartSelect select
        && (select.low() < 0 || select.high() >= widthOf(select.name()))) {
      throw violation(expression, "is out of range");
    }
    List<Typed> operands = typed.operands();
    for (Typed condition : operands.subList(0, conditionsOf(expression))) {
      if (condition.self().width() != 1) {
        throw violation(condition.expression(), "is a condition of several bits");
      }
    }
    for (Typed operand : operands) {
      requireExact(operand);
    }
  }

  /** How many of the first operands Verilog reduces to a truth value. */
  private static int conditionsOf(Expression expression) {
    if (expression instanceof Expression.Binary binary) {
      return binary.operator().sizing() == Sizing.TRUTH ? 2 : 0;
    } else if (expression instanceof Expression.Unary unary) {
      return unary.operator() == UnaryOperator.NOT ? 1 : 0;
    }
    return expression instanceof Expression.Conditional ? 1 : 0;
  }

  private InternalCompilerError violation(Expression expression, String problem) {
    return new InternalCompilerError(
        "in the Verilog of " + module + ", " + ExpressionPrinter.flat(expression) + " " + problem);
  }
}
