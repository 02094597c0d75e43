package dev.gavel.verilog.elaborate;

import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.ir.names.Identifiers;
import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.source.parse.VerilogParser.ArgumentsContext;
import dev.gavel.verilog.source.parse.VerilogParser.AssignmentContext;
import dev.gavel.verilog.source.parse.VerilogParser.BinaryContext;
import dev.gavel.verilog.source.parse.VerilogParser.BracesContext;
import dev.gavel.verilog.source.parse.VerilogParser.CallContext;
import dev.gavel.verilog.source.parse.VerilogParser.CastContext;
import dev.gavel.verilog.source.parse.VerilogParser.ConditionalContext;
import dev.gavel.verilog.source.parse.VerilogParser.ExpressionContext;
import dev.gavel.verilog.source.parse.VerilogParser.GroupContext;
import dev.gavel.verilog.source.parse.VerilogParser.InsideContext;
import dev.gavel.verilog.source.parse.VerilogParser.LiteralContext;
import dev.gavel.verilog.source.parse.VerilogParser.MemberContext;
import dev.gavel.verilog.source.parse.VerilogParser.RangeContext;
import dev.gavel.verilog.source.parse.VerilogParser.ReferenceContext;
import dev.gavel.verilog.source.parse.VerilogParser.TargetContext;
import dev.gavel.verilog.source.parse.VerilogParser.UnaryContext;
import dev.gavel.verilog.source.parse.VerilogParser.UseContext;
import dev.gavel.verilog.tree.BinaryOperator;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Sizing;
import dev.gavel.verilog.tree.UnaryOperator;
import dev.gavel.verilog.width.Evaluator;
import dev.gavel.verilog.width.Typed;
import dev.gavel.verilog.width.ValueType;
import dev.gavel.verilog.width.WidthTyper;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Builds and types the expression trees of a scope, and notes the origin of each node. */
final class Binder {
  /** The widest vector that is read. */
  static final int WIDEST = 1 << 24;

  private final Block block;
  private final WidthTyper typer;

  /** The logical operators that constants decide. Asking again would make a chain quadratic. */
  private final IdentityHashMap<Expression, Boolean> decided = new IdentityHashMap<>(2);

  /** Whether a constant condition rules out the part in hand, whose indices then do not matter. */
  private boolean dead;

  /** Counts the references to signals, so that a part without any can be told at once. */
  private int signals;

  /** An expression, and its value if it is constant. */
  record Bound(Expression expression, @Nullable Long value) {}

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

  Code.Assign assign(
      Expression target, Expression value, boolean blocking, ParserRuleContext node) {
    Typed typed = type(target);
    return new Code.Assign(
        typed, assigned(typed.self(), value, Site.Role.ASSIGNED, node), blocking);
  }

  /** Types a case's selector and labels. */
  List<Typed> together(List<Expression> expressions) {
    List<Typed> all = typer.together(expressions);
    for (Typed typed : all) {
      Origin origin = block.unit.originOf(typed.expression());
      if (origin != null && !(origin.node() instanceof RangeContext)) {
        block.unit.sites.add(new Site(Site.Role.OTHER, typed, 0, origin.span()));
      }
    }
    return all;
  }

  Typed type(Expression expression) {
    return typer.alone(expression);
  }

  @Nullable Long valueOf(Expression expression) {
    BigInteger value = new Evaluator().valueOf(type(expression));
    BigInteger limit = BigInteger.valueOf(Long.MAX_VALUE / 4);
    return value == null ? null : value.min(limit).max(limit.negate()).longValue();
  }

  Bound bindAndEvaluate(ExpressionContext node) {
    int before = signals;
    Expression expression = bind(node);
    Boolean truth = decided.get(expression);
    if (truth != null) {
      return new Bound(expression, truth ? 1L : 0L);
    }
    return new Bound(expression, signals == before ? valueOf(expression) : null);
  }

  /** Decides a condition that must be constant. */
  boolean holds(ExpressionContext node) {
    return require(valueOf(new Expression.Unary(UnaryOperator.NOT, bind(node))), node) == 0;
  }

  long constant(ExpressionContext node) {
    return require(valueOf(bind(node)), node);
  }

  long require(@Nullable Long value, ExpressionContext node) {
    if (value == null) {
      throw VerilogTrap.NOT_CONSTANT.error(block.span(node), VerilogFile.text(node));
    }
    return value;
  }

  void warnIf(boolean found, VerilogTrap trap, ParserRuleContext node, Object... arguments) {
    if (found && !dead) {
      block.warn(trap, node, arguments);
    }
  }

  /** Binds the left side of an assignment, to be written or else to be read. */
  Expression target(TargetContext target, Origin.Use use) {
    if (target.reference() != null) {
      return reference(target.reference(), use);
    }
    return note(
        new Expression.Concatenation(
            target.target().stream().map(part -> target(part, use)).toList()),
        target);
  }

  /** Binds what an output is connected to. */
  Expression target(ExpressionContext node) {
    if (node instanceof UseContext use) {
      return reference(use.reference(), Origin.Use.WRITTEN);
    } else if (node instanceof BracesContext parts && parts.repeats == null) {
      return note(
          new Expression.Concatenation(parts.expression().stream().map(this::target).toList()),
          node);
    } else if (node instanceof GroupContext group && group.cast == null) {
      return target(group.expression(0));
    }
    throw VerilogTrap.SYNTAX.error(block.span(node), "an output cannot drive this");
  }

  /** Refers to all of a symbol that is in scope, where no reference is written. */
  Expression whole(Symbol symbol, Origin.Use use, ParserRuleContext node) {
    Expression name = new Expression.Name(symbol.name());
    Access access = Access.whole(symbol, block.span(node));
    block.unit.origins.put(name, new Origin(block.file, node, use, access, null));
    return name;
  }

  /** What an assignment of any form stores. */
  Expression stored(AssignmentContext node) {
    String operator = node.operator.getText();
    Expression value = node.expression() == null ? Numbers.unsized(1) : bind(node.expression());
    if (operator.equals("=") || operator.equals("<=")) {
      return value;
    }
    // The target is also the left operand, so its width and its sign count.
    BinaryOperator applied = BinaryOperator.spelled(operator.substring(0, operator.length() - 1));
    return note(
        new Expression.Binary(applied, target(node.target(), Origin.Use.READ), value), node);
  }

  Expression bind(ExpressionContext node) {
    if (node instanceof GroupContext group && group.cast == null) {
      return bind(group.expression(0));
    } else if (node instanceof UseContext use) {
      return reference(use.reference(), Origin.Use.READ);
    } else if (node instanceof CallContext call) {
      return call(call);
    }
    return note(build(node), node);
  }

  Expression note(Expression expression, ParserRuleContext node) {
    block.unit.origins.put(
        expression, new Origin(block.file, node, use(Origin.Use.READ), null, null));
    return expression;
  }

  private Origin.Use use(Origin.Use unlessDead) {
    return dead ? Origin.Use.NEVER : unlessDead;
  }

  private Expression reference(ReferenceContext node, Origin.Use use) {
    References.Resolved resolved = References.resolve(node, this, block);
    Expression expression = resolved.expression();
    boolean varies =
        expression instanceof Expression.Name || expression instanceof Expression.Element;
    signals += varies && !dead ? 1 : 0;
    block.unit.origins.put(
        expression, new Origin(block.file, node, use(use), resolved.access(), null));
    if (use == Origin.Use.WRITTEN) {
      for (Expression index : expression.operands()) {
        Origin origin = block.unit.originOf(index);
        if (origin != null && !(index instanceof Expression.Literal)) {
          block.unit.sites.add(new Site(Site.Role.INDEX, type(index), 0, origin.span()));
        }
      }
    }
    return expression;
  }

  private List<Expression> bindAll(List<ExpressionContext> nodes) {
    return nodes.stream().map(this::bind).toList();
  }

  private <T> T unless(boolean ruledOut, Supplier<T> binding) {
    boolean before = dead;
    dead |= ruledOut;
    T bound = binding.get();
    dead = before;
    return bound;
  }

  private Expression build(ExpressionContext node) {
    List<ExpressionContext> parts = node.getRuleContexts(ExpressionContext.class);
    if (node instanceof LiteralContext literal) {
      return Numbers.read(literal, block.file, block.findings);
    } else if (node instanceof BinaryContext binary) {
      return binary(binary);
    } else if (node instanceof UnaryContext unary) {
      return new Expression.Unary(
          UnaryOperator.spelled(unary.operator.getText()), bind(parts.get(0)));
    } else if (node instanceof ConditionalContext) {
      Bound condition = bindAndEvaluate(parts.get(0));
      Long value = condition.value;
      return new Expression.Conditional(
          condition.expression,
          unless(value != null && value == 0, () -> bind(parts.get(1))),
          unless(value != null && value != 0, () -> bind(parts.get(2))));
    } else if (node instanceof BracesContext braces) {
      return braces.repeats == null
          ? new Expression.Concatenation(bindAll(parts))
          : replication(braces);
    } else if (node instanceof InsideContext inside) {
      return inside(inside);
    } else if (node instanceof CastContext cast) {
      return cast(cast);
    }
    return new Expression.Cast(size(constant(parts.get(0)), 1, node), bind(parts.get(1)));
  }

  private Expression binary(BinaryContext node) {
    BinaryOperator operator = BinaryOperator.spelled(node.operator.getText());
    if (operator.sizing() == Sizing.TRUTH) {
      return logical(operator, node.expression());
    }
    Expression left = bind(node.expression(0));
    if (operator != BinaryOperator.DIVIDE && operator != BinaryOperator.REMAINDER) {
      return new Expression.Binary(operator, left, bind(node.expression(1)));
    }
    Bound divisor = bindAndEvaluate(node.expression(1));
    boolean zero = divisor.value != null && divisor.value == 0;
    warnIf(zero, VerilogTrap.DIVISION_BY_ZERO, node, VerilogFile.text(node));
    return new Expression.Binary(operator, left, divisor.expression);
  }

  private Expression logical(BinaryOperator operator, List<ExpressionContext> parts) {
    boolean decisive = operator == BinaryOperator.OR;
    int before = signals;
    Bound left = bindAndEvaluate(parts.get(0));
    boolean settled = left.value != null && (left.value != 0) == decisive;
    Bound right = unless(settled, () -> bindAndEvaluate(parts.get(1)));
    Expression both = new Expression.Binary(operator, left.expression, right.expression);
    if (settled || (right.value != null && (right.value != 0) == decisive)) {
      decided.put(both, decisive);
      signals = before;
    } else if (left.value != null && right.value != null) {
      decided.put(both, !decisive);
    }
    return both;
  }

  private Expression replication(BracesContext node) {
    List<ExpressionContext> parts = node.expression();
    List<Expression> inner = bindAll(parts.subList(1, parts.size()));
    Expression repeated = inner.size() == 1 ? inner.get(0) : new Expression.Concatenation(inner);
    long count = constant(parts.get(0));
    // Only beside other parts may a replication be empty.
    warnIf(
        count == 0 && !(node.getParent() instanceof BracesContext),
        VerilogTrap.ZERO_WIDTH,
        node,
        VerilogFile.text(node));
    return new Expression.Replication(
        size(count, count > 1 ? type(repeated).self().width() : 1, node), repeated);
  }

  private Expression inside(InsideContext node) {
    Expression subject = bind(node.expression());
    List<Expression> members = new ArrayList<>();
    List<Integer> rangeStarts = new ArrayList<>();
    for (MemberContext member : node.member()) {
      if (member.expression().size() == 2) {
        rangeStarts.add(members.size());
      }
      members.addAll(bindAll(member.expression()));
    }
    return new Expression.Inside(subject, members, rangeStarts);
  }

  private int size(long count, int each, ParserRuleContext node) {
    if (count > WIDEST / Math.max(1, each)) {
      throw block.unsupported(node, "a vector this wide");
    }
    warnIf(count < 0, VerilogTrap.ZERO_WIDTH, node, VerilogFile.text(node));
    return (int) Math.max(0, count);
  }

  private Expression cast(CastContext cast) {
    Expression operand = bind(cast.expression());
    String type = cast.getChild(0).getText();
    ValueType fixed = ValueType.named(type);
    if (type.equals("signed") || type.equals("unsigned")) {
      return new Expression.Call("$" + type, List.of(operand));
    } else if (fixed != null) {
      return new Expression.Call(
          fixed.signed() ? "$signed" : "$unsigned",
          List.of(new Expression.Cast(fixed.width(), operand)));
    }
    Symbol named = block.find(type);
    BigInteger width =
        type.matches("\\d+") ? new BigInteger(type) : named == null ? null : named.value();
    if (width == null) {
      throw block.unsupported(cast, "a cast to `" + type + "`");
    }
    return new Expression.Cast(
        size(width.min(BigInteger.valueOf(Integer.MAX_VALUE)).longValue(), 1, cast), operand);
  }

  private Expression call(CallContext call) {
    String name = VerilogFile.name(call.name);
    List<ExpressionContext> actuals = actuals(call.arguments());
    if (actuals.size() != 1 && List.of("$signed", "$unsigned", "$bits").contains(name)) {
      throw VerilogTrap.SYNTAX.error(block.span(call), "`" + name + "` takes one argument");
    } else if (name.equals("$bits")) {
      return note(Numbers.unsized(bits(unless(true, () -> bind(actuals.get(0))))), call);
    } else if (name.startsWith("$")) {
      return note(new Expression.Call(name, bindAll(actuals)), call);
    }
    Routine routine = routine(name, actuals, call);
    int before = signals;
    Expression applied = new Expression.Call(name, arguments(routine, actuals));
    block.unit.origins.put(
        applied, new Origin(block.file, call, use(Origin.Use.READ), null, routine));
    Expression folded =
        signals == before && !dead
            ? ConstantCalls.evaluate(type(applied), block.unit).literal()
            : null;
    return folded == null ? applied : note(folded, call);
  }

  private long bits(Expression expression) {
    Origin origin = block.unit.originOf(expression);
    return expression instanceof Expression.Name && origin != null && origin.access() != null
        ? origin.access().symbol().bitsFrom(0)
        : type(expression).self().width();
  }

  static List<ExpressionContext> actuals(@Nullable ArgumentsContext written) {
    return written == null ? List.of() : written.expression();
  }

  Routine routine(String name, List<ExpressionContext> actuals, ParserRuleContext node) {
    Routine routine = block.findRoutine(name);
    if (routine == null && Identifiers.isReserved(name)) {
      throw block.unsupported(node, "`" + name + "`");
    } else if (routine == null || routine.formals().size() != actuals.size()) {
      throw VerilogTrap.SYNTAX.error(
          block.span(node),
          "no function or task `" + name + "` takes " + actuals.size() + " argument(s)");
    }
    return routine;
  }

  /** Each input is sized as if assigned to its formal. */
  List<Expression> arguments(Routine routine, List<ExpressionContext> actuals) {
    List<Expression> arguments = new ArrayList<>();
    for (int i = 0; i < actuals.size(); i++) {
      Symbol formal = routine.formals().get(i);
      if (formal.is("output") || formal.is("inout")) {
        arguments.add(target(actuals.get(i)));
      } else {
        Expression input = bind(actuals.get(i));
        arguments.add(new Expression.Cast(formal.type().width(), input));
        if (!dead) {
          assigned(formal.type(), input, Site.Role.PASSED, actuals.get(i));
        }
      }
    }
    return arguments;
  }
}
