package dev.gavel.verilog.elaborate;

import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.source.parse.VerilogParser;
import dev.gavel.verilog.source.parse.VerilogParser.ExpressionContext;
import dev.gavel.verilog.tree.BinaryOperator;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Radix;
import dev.gavel.verilog.tree.UnaryOperator;
import dev.gavel.verilog.width.Evaluator;
import dev.gavel.verilog.width.Typed;
import dev.gavel.verilog.width.ValueType;
import dev.gavel.verilog.width.WidthTyper;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Builds the expression trees of one statement or item, and collects what they read and write. */
final class Binder {
  /** The widest vector that is read. */
  static final int WIDEST = 1 << 24;

  final List<Access> reads = new ArrayList<>();
  final List<Access> writes = new ArrayList<>();
  final List<Access> hiddenReads = new ArrayList<>();

  private final Block block;
  private final WidthTyper typer;

  /** Whether a constant condition rules out the part in hand, whose indices then do not matter. */
  private boolean dead;

  Binder(Block block) {
    this.block = block;
    typer = new WidthTyper(block);
  }

  Typed alone(ExpressionContext node, Site.Role role) {
    Typed typed = typer.alone(bind(node));
    block.unit.sites.add(new Site(role, typed, 0, block.span(node)));
    return typed;
  }

  Typed assigned(ValueType target, Expression value, Site.Role role, ParserRuleContext node) {
    Typed typed = typer.assigned(target, value);
    block.unit.sites.add(
        new Site(role, typed, target.real() ? 0 : target.width(), block.span(node)));
    return typed;
  }

  /** Types a case's selector and labels. */
  List<Typed> together(List<ExpressionContext> nodes) {
    List<Typed> all = typer.together(bindAll(nodes));
    for (int i = 0; i < all.size(); i++) {
      block.unit.sites.add(new Site(Site.Role.OTHER, all.get(i), 0, block.span(nodes.get(i))));
    }
    return all;
  }

  ValueType typeOf(Expression expression) {
    return typer.alone(expression).self();
  }

  @Nullable Long valueOf(Expression expression) {
    BigInteger value = new Evaluator().valueOf(typer.alone(expression));
    BigInteger limit = BigInteger.valueOf(Long.MAX_VALUE / 4);
    return value == null ? null : value.min(limit).max(limit.negate()).longValue();
  }

  long constant(ExpressionContext node) {
    Long value = valueOf(bind(node));
    if (value == null) {
      throw VerilogTrap.UNSUPPORTED.error(
          block.span(node),
          "`" + VerilogFile.text(node) + "`, where a constant integer must stand,");
    }
    return value;
  }

  void warnIf(boolean found, VerilogTrap trap, ParserRuleContext node, Object... arguments) {
    if (found && !dead) {
      block.warn(trap, node, arguments);
    }
  }

  Expression target(VerilogParser.TargetContext target) {
    if (target.reference() != null) {
      return reference(target.reference(), writes);
    }
    return note(
        new Expression.Concatenation(target.target().stream().map(this::target).toList()),
        target,
        null);
  }

  /** Binds what an output is connected to. */
  Expression target(ExpressionContext node) {
    if (node instanceof VerilogParser.UseContext use) {
      return reference(use.reference(), writes);
    } else if (node instanceof VerilogParser.ConcatenationContext parts) {
      return note(
          new Expression.Concatenation(parts.expression().stream().map(this::target).toList()),
          node,
          null);
    }
    throw VerilogTrap.SYNTAX.error(block.span(node), "an output cannot drive this");
  }

  Expression bind(ExpressionContext node) {
    if (node instanceof VerilogParser.GroupContext group) {
      return bind(group.expression());
    } else if (node instanceof VerilogParser.UseContext use) {
      return reference(use.reference(), reads);
    }
    return note(build(node), node, null);
  }

  Expression note(Expression expression, ParserRuleContext node, @Nullable Access access) {
    block.unit.origins.put(expression, new Origin(node, block.span(node), access));
    return expression;
  }

  private Expression reference(VerilogParser.ReferenceContext node, List<Access> accesses) {
    References.Resolved resolved = References.resolve(node, this, block);
    if (!resolved.access().symbol().isConstant() && !dead) {
      accesses.add(resolved.access());
    }
    return note(resolved.expression(), node, resolved.access());
  }

  private List<Expression> bindAll(List<ExpressionContext> nodes) {
    return nodes.stream().map(this::bind).toList();
  }

  private Expression bindUnless(boolean ruledOut, ExpressionContext node) {
    boolean before = dead;
    dead |= ruledOut;
    Expression bound = bind(node);
    dead = before;
    return bound;
  }

  private Expression build(ExpressionContext node) {
    List<ExpressionContext> parts = node.getRuleContexts(ExpressionContext.class);
    if (node instanceof VerilogParser.LiteralContext literal) {
      return Numbers.read(literal, block);
    } else if (node instanceof VerilogParser.BinaryContext binary) {
      BinaryOperator operator = binaryOperator(binary.operator.getText());
      Expression left = bind(parts.get(0));
      // Only a short left side is evaluated here, which keeps a long chain linear.
      boolean guards =
          operator == BinaryOperator.AND
              && !(left instanceof Expression.Binary chain && chain.operator() == operator);
      return new Expression.Binary(
          operator,
          left,
          bindUnless(guards && Long.valueOf(0).equals(valueOf(left)), parts.get(1)));
    } else if (node instanceof VerilogParser.UnaryContext unary) {
      String symbol = unary.operator.getText().replace("^~", "~^");
      UnaryOperator operator =
          Stream.of(UnaryOperator.values())
              .filter(each -> each.symbol().equals(symbol))
              .findFirst()
              .orElseThrow();
      return new Expression.Unary(operator, bind(parts.get(0)));
    } else if (node instanceof VerilogParser.ConditionalContext) {
      Expression condition = bind(parts.get(0));
      Long value = valueOf(condition);
      return new Expression.Conditional(
          condition,
          bindUnless(value != null && value == 0, parts.get(1)),
          bindUnless(value != null && value != 0, parts.get(2)));
    } else if (node instanceof VerilogParser.ConcatenationContext) {
      return new Expression.Concatenation(bindAll(parts));
    } else if (node instanceof VerilogParser.ReplicationContext) {
      List<Expression> inner = bindAll(parts.subList(1, parts.size()));
      Expression repeated = inner.size() == 1 ? inner.get(0) : new Expression.Concatenation(inner);
      return new Expression.Replication(
          size(constant(parts.get(0)), typeOf(repeated).width(), node), repeated);
    } else if (node instanceof VerilogParser.InsideContext inside) {
      List<Expression> members = new ArrayList<>();
      inside.member().forEach(member -> members.addAll(bindAll(member.expression())));
      return new Expression.Inside(bind(parts.get(0)), members);
    } else if (node instanceof VerilogParser.CallContext call) {
      return call(Block.plain(call.name.getText()), call.arguments(), call);
    } else if (node instanceof VerilogParser.CastContext cast) {
      return cast(cast);
    }
    return new Expression.Cast(size(constant(parts.get(0)), 1, node), bind(parts.get(1)));
  }

  static BinaryOperator binaryOperator(String spelled) {
    String symbol = spelled.replace("^~", "~^");
    return Stream.of(BinaryOperator.values())
        .filter(each -> each.symbol().equals(symbol))
        .findFirst()
        .orElseThrow();
  }

  private int size(long count, int each, ParserRuleContext node) {
    if (count > WIDEST / Math.max(1, each)) {
      throw VerilogTrap.UNSUPPORTED.error(block.span(node), "a vector this wide");
    }
    warnIf(count < 0, VerilogTrap.ZERO_WIDTH, node, VerilogFile.text(node));
    return (int) Math.max(0, count);
  }

  private Expression cast(VerilogParser.CastContext cast) {
    Expression operand = bind(cast.expression());
    String type = cast.getChild(0).getText();
    if (type.equals("signed") || type.equals("unsigned")) {
      return new Expression.Call("$" + type, List.of(operand));
    } else if (type.equals("int") || type.equals("integer")) {
      return new Expression.Call("$signed", List.of(new Expression.Cast(Integer.SIZE, operand)));
    }
    Symbol named = block.find(type);
    BigInteger width =
        type.matches("\\d+") ? new BigInteger(type) : named == null ? null : named.value();
    if (width == null) {
      throw VerilogTrap.UNSUPPORTED.error(block.span(cast), "a cast to `" + type + "`");
    }
    return new Expression.Cast(
        size(width.min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue(), 1, cast), operand);
  }

  /** Binds a call of a function or a task. Each input is sized as if assigned to its formal. */
  Expression call(
      String name, VerilogParser.@Nullable ArgumentsContext written, ParserRuleContext node) {
    List<ExpressionContext> actuals = written == null ? List.of() : written.expression();
    if (name.startsWith("$")) {
      if (actuals.size() != 1 && List.of("$signed", "$unsigned", "$bits").contains(name)) {
        throw VerilogTrap.SYNTAX.error(block.span(node), "`" + name + "` takes one argument");
      } else if (name.equals("$bits")) {
        int width = typeOf(bindUnless(true, actuals.get(0))).width();
        return new Expression.Literal(
            Expression.Literal.UNSIZED, true, Radix.DECIMAL, String.valueOf(width));
      }
      return new Expression.Call(name, bindAll(actuals));
    }
    Block.Routine routine = block.findRoutine(name);
    if (routine == null || routine.formals().size() != actuals.size()) {
      throw VerilogTrap.SYNTAX.error(
          block.span(node),
          "no function or task `" + name + "` takes " + actuals.size() + " argument(s)");
    }
    List<Expression> arguments = new ArrayList<>();
    for (int i = 0; i < actuals.size(); i++) {
      Symbol formal = routine.formals().get(i);
      arguments.add(
          formal.is("output") || formal.is("inout")
              ? target(actuals.get(i))
              : new Expression.Cast(formal.type().width(), bind(actuals.get(i))));
    }
    hiddenReads.addAll(routine.reads());
    writes.addAll(routine.writes());
    return new Expression.Call(name, arguments);
  }
}
