package dev.gavel.verilog.width;

import dev.gavel.ir.source.Numerals;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Radix;
import dev.gavel.verilog.tree.Sizing;
import java.util.ArrayList;
import java.util.List;

/**
 * Types expressions by the rules of IEEE 1364 and 1800, in two linear passes. Synthesis finds each
 * node's own type from the leaves up; checking pushes the type of the context from the root down.
 */
public final class WidthTyper {
  private final Scope scope;

  /** The result of synthesis. */
  private record Sized(Expression expression, ValueType self, List<Sized> operands) {}

  public WidthTyper(Scope scope) {
    this.scope = scope;
  }

  /** Types an expression that stands alone, such as a condition or an argument of a task. */
  public Typed alone(Expression expression) {
    return selfDetermined(synthesize(expression));
  }

  /** Types the right side of an assignment. The target can widen it, but never changes its sign. */
  public Typed assigned(ValueType target, Expression value) {
    Sized sized = synthesize(value);
    return check(sized, target.real() ? sized.self : sized.self.atLeast(target.width()));
  }

  /** Types expressions that share one context, such as a case's selector and its labels. */
  public List<Typed> together(List<Expression> expressions) {
    List<Sized> sized = synthesizeAll(expressions);
    ValueType context = join(sized);
    List<Typed> typed = new ArrayList<>(sized.size());
    for (Sized each : sized) {
      typed.add(check(each, context));
    }
    return typed;
  }

  private List<Sized> synthesizeAll(List<Expression> expressions) {
    List<Sized> sized = new ArrayList<>(expressions.size());
    for (Expression expression : expressions) {
      sized.add(synthesize(expression));
    }
    return sized;
  }

  private Sized synthesize(Expression expression) {
    List<Sized> operands = synthesizeAll(expression.operands());
    return new Sized(expression, selfType(expression, operands), operands);
  }

  private ValueType selfType(Expression expression, List<Sized> operands) {
    if (expression instanceof Expression.Name name) {
      return scope.typeOf(name.name());
    } else if (expression instanceof Expression.Literal literal) {
      return new ValueType(widthOf(literal), literal.signed(), false);
    } else if (expression instanceof Expression.Binary binary) {
      return resultOf(binary.operator().sizing(), operands);
    } else if (expression instanceof Expression.Unary unary) {
      return resultOf(unary.operator().sizing(), operands);
    } else if (expression instanceof Expression.Conditional) {
      return join(operands.subList(1, 3));
    } else if (expression instanceof Expression.Concatenation) {
      int width = 0;
      for (Sized part : operands) {
        width += part.self.width();
      }
      return ValueType.unsigned(width);
    } else if (expression instanceof Expression.Replication replication) {
      return ValueType.unsigned(replication.count() * operands.get(0).self.width());
    } else if (expression instanceof Expression.PartSelect select) {
      return ValueType.unsigned(Math.abs(select.high() - select.low()) + 1);
    } else if (expression instanceof Expression.IndexedSelect select) {
      return ValueType.unsigned(select.width());
    } else if (expression instanceof Expression.Call call) {
      return resultOf(call.function(), operands);
    } else if (expression instanceof Expression.Element element) {
      return new ValueType(element.width(), element.signed(), false);
    } else if (expression instanceof Expression.Cast cast) {
      return new ValueType(cast.width(), operands.get(0).self.signed(), false);
    } else if (expression instanceof Expression.Macro macro) {
      return scope.typeOf("`" + macro.name());
    } else if (expression instanceof Expression.Text text) {
      return ValueType.unsigned(Byte.SIZE * Math.max(1, text.bytes().length()));
    }
    // What is left is a bit select, an inside, a fill literal or a real literal.
    return expression instanceof Expression.Real ? ValueType.REAL : ValueType.BIT;
  }

  private static int widthOf(Expression.Literal literal) {
    if (literal.size() != Expression.Literal.UNSIZED) {
      return literal.size();
    }
    char top = literal.radix() == Radix.DECIMAL ? '0' : '1';
    String digits = literal.digits().replace('x', top).replace('z', top);
    return Math.max(Integer.SIZE, Numerals.value(digits, literal.radix().base()).bitLength());
  }

  private static ValueType resultOf(Sizing sizing, List<Sized> operands) {
    return switch (sizing) {
      case CONTEXT -> join(operands);
      case LEFT_CONTEXT -> operands.get(1).self.real() ? ValueType.REAL : operands.get(0).self;
      case COMPARISON, TRUTH -> ValueType.BIT;
    };
  }

  private ValueType resultOf(String function, List<Sized> arguments) {
    return switch (function) {
      case "$signed" -> ValueType.signed(arguments.get(0).self.width());
      case "$unsigned" -> ValueType.unsigned(arguments.get(0).self.width());
      default -> function.startsWith("$") ? scope.resultOf(function) : scope.typeOf(function);
    };
  }

  /** For a system function whose result does not depend on its arguments. */
  public static ValueType resultOfSystemFunction(String function) {
    return switch (function) {
      case "$time", "$realtobits" -> ValueType.unsigned(64);
      case "$stime" -> ValueType.unsigned(32);
      case "$onehot", "$onehot0", "$isunknown" -> ValueType.BIT;
      case "$realtime", "$bitstoreal", "$itor", "$ceil", "$floor" -> ValueType.REAL;
      case "$ln", "$log10", "$exp", "$sqrt", "$pow", "$sin", "$cos", "$tan" -> ValueType.REAL;
      default -> ValueType.INTEGER;
    };
  }

  private static ValueType join(List<Sized> operands) {
    ValueType joined = operands.get(0).self;
    for (Sized operand : operands) {
      joined = joined.join(operand.self);
    }
    return joined;
  }

  private static Typed selfDetermined(Sized sized) {
    return check(sized, sized.self);
  }

  private static Typed check(Sized sized, ValueType context) {
    // A vector in a real context is evaluated at its own width, and only then converted.
    ValueType passed = context.real() ? sized.self : context;
    ValueType shared = sized.expression instanceof Expression.Inside ? join(sized.operands) : null;
    List<Typed> operands = new ArrayList<>(sized.operands.size());
    for (int i = 0; i < sized.operands.size(); i++) {
      operands.add(
          check(
              sized.operands.get(i), shared != null ? shared : contextOfOperand(sized, i, passed)));
    }
    return new Typed(sized.expression, sized.self, context, List.copyOf(operands));
  }

  private static ValueType contextOfOperand(Sized parent, int index, ValueType context) {
    ValueType own = parent.operands.get(index).self;
    Sizing sizing;
    if (parent.expression instanceof Expression.Binary binary) {
      sizing = binary.operator().sizing();
    } else if (parent.expression instanceof Expression.Unary unary) {
      sizing = unary.operator().sizing();
    } else if (parent.expression instanceof Expression.Cast cast) {
      return own.atLeast(cast.width());
    } else {
      return parent.expression instanceof Expression.Conditional && index > 0 ? context : own;
    }
    return switch (sizing) {
      case CONTEXT -> context;
      case LEFT_CONTEXT -> index == 0 ? context : own;
      case COMPARISON -> join(parent.operands);
      case TRUTH -> own;
    };
  }
}
