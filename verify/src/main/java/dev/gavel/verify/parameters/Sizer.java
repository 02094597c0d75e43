package dev.gavel.verify.parameters;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.arithmetic.Terms;
import dev.gavel.verilog.elaborate.Numbers;
import dev.gavel.verilog.source.VerilogFile;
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
import java.util.List;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;

/** Types the expressions of one scope, and states what each needs in order to be sound. */
final class Sizer {
  private final Scope scope;
  private final Terms terms;
  private final Values values;

  Sizer(Scope scope) {
    this.scope = scope;
    terms = scope.terms();
    values = new Values(scope.proof);
  }

  /** The value of an expression that must be static. */
  Term constant(ExpressionContext node) {
    Sized sized = staticSize(node);
    return sized.type().real() ? values.stored(sized, integer()) : values.alone(sized);
  }

  Sized staticSize(ExpressionContext node) {
    Sized sized = size(node);
    if (!sized.isStatic()) {
      scope.require(
          terms.truth(false), VerilogTrap.NOT_CONSTANT, node, Scope.quote(node) + " is constant");
    }
    return sized;
  }

  Sized.Truth truth(ExpressionContext node) {
    return values.truth(size(node));
  }

  void assign(Type target, Sized value, ParserRuleContext node) {
    if (!target.real()) {
      Term fits = values.fits(value, value.type().assignedTo(target), target.width());
      scope.require(fits, VerilogTrap.CUT, node, Scope.quote(node) + " cuts no bits");
    }
  }

  void assign(AssignmentContext node) {
    assign(target(node.target()).type(), stored(node), node);
  }

  /** What an assignment of any form stores. */
  Sized stored(AssignmentContext node) {
    String operator = node.operator.getText();
    Sized value =
        node.expression() == null
            ? Sized.Atom.of(integer(), terms.number(1))
            : size(node.expression());
    if (operator.equals("=") || operator.equals("<=")) {
      return value;
    }
    return binary(
        BinaryOperator.spelled(operator.substring(0, operator.length() - 1)),
        target(node.target()),
        value);
  }

  private Sized target(TargetContext target) {
    return target.reference() != null
        ? Selects.size(target.reference(), scope)
        : joined(target.target().stream().map(this::target).toList());
  }

  Type integer() {
    return Type.of(ValueType.INTEGER, terms);
  }

  Sized size(ExpressionContext node) {
    List<ExpressionContext> parts = node.getRuleContexts(ExpressionContext.class);
    if (node instanceof GroupContext group) {
      return group.cast == null
          ? size(parts.get(0))
          : cast(constant(parts.get(0)), size(parts.get(1)));
    } else if (node instanceof UseContext use) {
      return Selects.size(use.reference(), scope);
    } else if (node instanceof LiteralContext literal) {
      return literal(literal);
    } else if (node instanceof UnaryContext unary) {
      return unary(UnaryOperator.spelled(unary.operator.getText()), size(parts.get(0)));
    } else if (node instanceof BinaryContext binary) {
      return binary(binary);
    } else if (node instanceof ConditionalContext) {
      Sized test = size(parts.get(0));
      Sized.Truth condition = values.truth(test);
      Sized whenTrue = new Sizer(scope.under(condition.mayHold())).size(parts.get(1));
      Sized whenFalse = new Sizer(scope.under(condition.mayFail())).size(parts.get(2));
      boolean isStatic = test.isStatic() && whenTrue.isStatic() && whenFalse.isStatic();
      return new Sized.Choice(
          whenTrue.type().join(whenFalse.type()), isStatic, condition, whenTrue, whenFalse);
    } else if (node instanceof BracesContext braces) {
      return braces.repeats == null ? joined(sizeAll(parts)) : replication(braces);
    } else if (node instanceof InsideContext inside) {
      return inside(inside);
    } else if (node instanceof CastContext cast) {
      return cast(cast);
    }
    CallContext call = (CallContext) node;
    return Calls.size(VerilogFile.name(call.name), call.arguments(), call, scope);
  }

  private List<Sized> sizeAll(List<ExpressionContext> nodes) {
    return nodes.stream().map(this::size).toList();
  }

  private Sized literal(LiteralContext node) {
    Expression literal;
    try {
      literal = Numbers.read(node, scope.file, new Diagnostics());
    } catch (CompileError malformed) {
      scope.skip(node);
      literal = new Expression.Fill('x');
    }
    Typed typed = new WidthTyper(unused -> ValueType.BIT).alone(literal);
    Type type = Type.of(typed.self(), terms);
    BigInteger value = new Evaluator().valueOf(typed);
    boolean sized =
        literal instanceof Expression.Literal number && number.size() != Expression.Literal.UNSIZED;
    if (literal instanceof Expression.Fill fill) {
      return new Sized.Fill(type, fill.digit());
    } else if (type.real()) {
      return Sized.Atom.of(type, scope.proof.domain.opaque(literal, List.of()));
    } else if (value == null && !sized) {
      return new Sized.Fill(type, 'x');
    }
    return new Sized.Atom(type, value == null ? null : terms.number(value), sized, null);
  }

  private Sized unary(UnaryOperator operator, Sized operand) {
    if (operator.sizing() == Sizing.CONTEXT) {
      return new Sized.Unary(operand.type(), operand.isStatic(), operator, operand);
    }
    Sized.Truth truth = values.truth(operand);
    if (operand.isStatic() && !operand.type().real()) {
      Term bits = operand.type().readAs(false, values.alone(operand));
      truth =
          switch (operator) {
            case REDUCE_AND, REDUCE_NAND ->
                Sized.Truth.of(bits.plus(1).equalTo(operand.type().width().exp2()));
            case REDUCE_XOR, REDUCE_XNOR ->
                Sized.Truth.of(values.isSet(scope.proof.domain.opaque("^", List.of(bits))));
            default -> truth;
          };
    } else if (operator != UnaryOperator.NOT) {
      return Sized.Atom.of(Type.of(ValueType.BIT, terms), null);
    }
    boolean inverts = operator == UnaryOperator.NOT || operator.symbol().startsWith("~");
    return logical(inverts ? truth.not() : truth, operand.isStatic());
  }

  private Sized logical(Sized.Truth truth, boolean isStatic) {
    return new Sized.Atom(
        Type.of(ValueType.BIT, terms), isStatic ? values.bit(truth.mayHold()) : null, false, truth);
  }

  private Sized binary(BinaryContext node) {
    BinaryOperator operator = BinaryOperator.spelled(node.operator.getText());
    Sized left = size(node.expression(0));
    if (operator.sizing() == Sizing.TRUTH) {
      // By De Morgan, an or is an and of the opposites.
      boolean and = operator == BinaryOperator.AND;
      Sized.Truth first = and ? values.truth(left) : values.truth(left).not();
      Sized right = new Sizer(scope.under(first.mayHold())).size(node.expression(1));
      Sized.Truth both = first.and(and ? values.truth(right) : values.truth(right).not());
      return logical(and ? both : both.not(), left.isStatic() && right.isStatic());
    }
    Sized right = size(node.expression(1));
    boolean divides = operator == BinaryOperator.DIVIDE || operator == BinaryOperator.REMAINDER;
    if (divides && right.isStatic() && !right.type().real()) {
      scope.require(
          values.isSet(values.alone(right)),
          VerilogTrap.DIVISION_BY_ZERO,
          node,
          Scope.quote(node.expression(1)) + " is not 0");
    }
    return binary(operator, left, right);
  }

  private Sized binary(BinaryOperator operator, Sized left, Sized right) {
    boolean isStatic = left.isStatic() && right.isStatic();
    Type both = left.type().join(right.type());
    if (operator.sizing() != Sizing.COMPARISON) {
      Type type = operator.sizing() == Sizing.CONTEXT || both.real() ? both : left.type();
      return new Sized.Binary(type, isStatic, operator, left, right);
    }
    return isStatic
        ? logical(Sized.Truth.of(values.compare(operator, left, right, both)), true)
        : Sized.Atom.of(Type.of(ValueType.BIT, terms), null);
  }

  private Sized joined(List<Sized> parts) {
    Term width = terms.number(0);
    Term value = parts.stream().allMatch(Sized::isStatic) ? terms.number(0) : null;
    for (Sized part : parts) {
      Term own = part.type().width();
      width = width.plus(own);
      if (value != null) {
        value = value.times(own.exp2()).plus(part.type().readAs(false, values.alone(part)));
      }
    }
    return new Sized.Atom(Type.of(width, false), value, true, null);
  }

  private Sized replication(BracesContext node) {
    List<ExpressionContext> parts = node.expression();
    Term count = constant(parts.get(0));
    Sized part = joined(sizeAll(parts.subList(1, parts.size())));
    int least = node.getParent() instanceof BracesContext ? 0 : 1;
    scope.require(
        count.atLeast(least),
        VerilogTrap.ZERO_WIDTH,
        node,
        "the count of " + Scope.quote(node) + " is at least " + least);
    Term natural =
        scope.proof.isKnown(scope.path, count.atLeast(0)) ? count : count.max(terms.number(0));
    Term each = part.type().width();
    Term width = natural.times(each);
    Term value =
        part.isStatic()
            ? values.alone(part).times(width.exp2().plus(-1).divide(each.exp2().plus(-1)))
            : null;
    return new Sized.Atom(Type.of(width, false), value, true, null);
  }

  private Sized inside(InsideContext node) {
    Sized subject = size(node.expression());
    List<List<Sized>> members =
        node.member().stream().map(member -> sizeAll(member.expression())).toList();
    List<Sized> all =
        Stream.concat(Stream.of(subject), members.stream().flatMap(List::stream)).toList();
    if (!all.stream().allMatch(Sized::isStatic)) {
      return Sized.Atom.of(Type.of(ValueType.BIT, terms), null);
    }
    Type context = all.stream().map(Sized::type).reduce(subject.type(), Type::join);
    List<Term> hits = new ArrayList<>();
    for (List<Sized> ends : members) {
      hits.add(
          values
              .compare(BinaryOperator.GREATER_OR_EQUAL, subject, ends.get(0), context)
              .and(
                  values.compare(
                      BinaryOperator.LESS_OR_EQUAL, subject, ends.get(ends.size() - 1), context)));
    }
    return logical(Sized.Truth.of(terms.any(hits)), true);
  }

  private Sized cast(CastContext cast) {
    Sized operand = size(cast.expression());
    String name = cast.getChild(0).getText();
    ValueType fixed = ValueType.named(name);
    Binding named = scope.find(name);
    if (name.equals("signed") || name.equals("unsigned")) {
      return reinterpret(operand, name.equals("signed"));
    } else if (fixed != null) {
      return reinterpret(cast(terms.number(fixed.width()), operand), fixed.signed());
    } else if (name.matches("\\d+")) {
      return cast(terms.number(new BigInteger(name)), operand);
    } else if (named != null && named.value() != null) {
      return cast(named.value(), operand);
    }
    scope.skip(cast);
    return operand;
  }

  private Sized cast(Term width, Sized operand) {
    Type type = Type.of(width, operand.type().signed());
    return Sized.Atom.of(type, operand.isStatic() ? values.stored(operand, type) : null);
  }

  Sized reinterpret(Sized operand, boolean signed) {
    Type own = operand.type();
    return Sized.Atom.of(
        own.withSign(signed),
        operand.isStatic() ? own.convert(signed, values.alone(operand)) : null);
  }
}
