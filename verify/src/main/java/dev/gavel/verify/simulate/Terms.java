package dev.gavel.verify.simulate;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.ValidationFault;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.elaborate.Origin;
import dev.gavel.verilog.elaborate.Routine;
import dev.gavel.verilog.elaborate.Symbol;
import dev.gavel.verilog.tree.BinaryOperator;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Radix;
import dev.gavel.verilog.tree.Sizing;
import dev.gavel.verilog.tree.UnaryOperator;
import dev.gavel.verilog.width.Typed;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Compiles the expressions of one assignment or process into closures, each of which gives its
 * value at the width of its context, and collects the signals that they touch.
 */
final class Terms {
  final Frame frame;
  final Span span;
  final Set<Signal> reads = new LinkedHashSet<>();
  final Set<Signal> writes = new LinkedHashSet<>();
  private final Set<String> openFunctions = new HashSet<>();

  Terms(Frame frame, Span span) {
    this.frame = frame;
    this.span = span;
  }

  Supplier<Bits> compile(Typed node) {
    Expression expression = node.expression();
    int width = node.inContext().width();
    if (node.self().real() || node.inContext().real()) {
      throw refuse("arithmetic on reals");
    } else if (expression instanceof Expression.Literal literal) {
      Bits value = literal(literal, node);
      return () -> value;
    } else if (expression instanceof Expression.Conditional) {
      return conditional(compileAll(node.operands()));
    }
    Supplier<Bits> own = atOwnWidth(node);
    boolean signed = node.inContext().signed();
    return node.self().width() == width || followsContext(expression)
        ? own
        : () -> own.get().resize(width, signed);
  }

  private List<Supplier<Bits>> compileAll(List<Typed> nodes) {
    List<Supplier<Bits>> compiled = new ArrayList<>(nodes.size());
    for (Typed node : nodes) {
      compiled.add(compile(node));
    }
    return compiled;
  }

  Origin originOf(Typed reference) {
    return Objects.requireNonNull(frame.unit.originOf(reference.expression()));
  }

  Symbol symbolOf(Typed reference) {
    return Objects.requireNonNull(originOf(reference).access()).symbol();
  }

  /** Adds a signal to {@link #reads} or {@link #writes}, unless it is a function's own. */
  void note(Typed reference, Set<Signal> touched) {
    Symbol symbol = symbolOf(reference);
    if (!symbol.is("local")) {
      touched.add(frame.signalOf(symbol));
    }
  }

  CompileError refuse(String construct) {
    return ValidationFault.NOT_SIMULATED.error(span, construct);
  }

  /** Whether the operands have been given the context's width, and so the result has it too. */
  private static boolean followsContext(Expression expression) {
    if (expression instanceof Expression.Binary binary) {
      Sizing sizing = binary.operator().sizing();
      return sizing == Sizing.CONTEXT || sizing == Sizing.LEFT_CONTEXT;
    }
    return expression instanceof Expression.Unary unary
        && unary.operator().sizing() == Sizing.CONTEXT;
  }

  private Supplier<Bits> atOwnWidth(Typed node) {
    Expression expression = node.expression();
    int width = node.self().width();
    if (expression instanceof Expression.Name || expression instanceof Expression.Element) {
      note(node, reads);
      Selection selection = Selection.of(node, this);
      return node.operands().isEmpty() ? selection.signal()::get : selection::read;
    } else if (expression instanceof Expression.Text text) {
      byte[] bytes = text.bytes().getBytes(StandardCharsets.ISO_8859_1);
      Bits value = Bits.of(width, new BigInteger(1, bytes));
      return () -> value;
    } else if (expression instanceof Expression.Call call) {
      return call(call.function(), node);
    }
    List<Supplier<Bits>> operands = compileAll(node.operands());
    if (expression instanceof Expression.Binary binary) {
      return binary(binary.operator(), operands.get(0), operands.get(1), node);
    } else if (expression instanceof Expression.Unary unary) {
      UnaryOperator operator = unary.operator();
      Supplier<Bits> operand = operands.get(0);
      return () -> Operators.apply(operator, operand.get());
    } else if (expression instanceof Expression.Concatenation) {
      return () -> concatenate(operands);
    } else if (expression instanceof Expression.Replication replication) {
      return () -> replicate(operands.get(0).get(), replication.count());
    } else if (expression instanceof Expression.Cast) {
      return () -> operands.get(0).get().resize(width, false);
    }
    throw refuse("this expression of SystemVerilog");
  }

  private static Bits literal(Expression.Literal literal, Typed node) {
    int width = node.inContext().width();
    boolean fills =
        literal.size() == Expression.Literal.UNSIZED && literal.digits().charAt(0) >= 'x';
    int own = fills ? width : node.self().width();
    Bits value;
    if (literal.radix() != Radix.DECIMAL) {
      int digitWidth = Integer.numberOfTrailingZeros(literal.radix().base());
      value = Bits.ofDigits(own, literal.digits(), digitWidth);
    } else if (literal.digits().charAt(0) >= 'x') {
      value = Bits.unknown(own);
    } else {
      value = Bits.of(own, new BigInteger(literal.digits()));
    }
    return value.resize(width, node.inContext().signed());
  }

  private static Supplier<Bits> conditional(List<Supplier<Bits>> operands) {
    Supplier<Bits> condition = operands.get(0);
    Supplier<Bits> whenTrue = operands.get(1);
    Supplier<Bits> whenFalse = operands.get(2);
    return () -> {
      Bits choice = condition.get();
      if (choice.isTrue()) {
        return whenTrue.get();
      }
      return choice.isKnown() ? whenFalse.get() : whenTrue.get().merge(whenFalse.get());
    };
  }

  private Supplier<Bits> binary(
      BinaryOperator operator, Supplier<Bits> left, Supplier<Bits> right, Typed node) {
    if (operator == BinaryOperator.POWER && node.operands().get(1).inContext().signed()) {
      throw refuse("a power with a signed exponent");
    }
    boolean signed = node.operands().get(0).inContext().signed();
    return () -> Operators.apply(operator, left.get(), right.get(), signed);
  }

  private static Bits concatenate(List<Supplier<Bits>> parts) {
    Bits joined = parts.get(0).get();
    for (int i = 1; i < parts.size(); i++) {
      joined = joined.append(parts.get(i).get());
    }
    return joined;
  }

  private static Bits replicate(Bits part, int count) {
    if (count <= 1) {
      return count == 1 ? part : Bits.unknown(0);
    }
    Bits half = replicate(part, count / 2);
    return count % 2 == 0 ? half.append(half) : half.append(half).append(part);
  }

  private Supplier<Bits> call(String name, Typed node) {
    int width = node.self().width();
    if (name.equals("$signed") || name.equals("$unsigned")) {
      return compile(node.operands().get(0));
    } else if (name.equals("$clog2")) {
      Supplier<Bits> operand = compile(node.operands().get(0));
      return () -> ceilingLog(operand.get(), width);
    } else if (name.startsWith("$")) {
      return new SystemTasks(this).call(name, node.operands(), width, span);
    }
    Routine function = originOf(node).routine();
    if (function == null || !openFunctions.add(name)) {
      throw refuse(function == null ? "a call of `" + name + "`" : "a recursive function");
    }
    Runnable body = new Statements(this, false).compile(function.body());
    openFunctions.remove(name);
    List<Supplier<Bits>> arguments = compileAll(node.operands());
    List<Signal> formals = function.formals().stream().map(frame::signalOf).toList();
    Signal result = frame.signalOf(function.result());
    return () -> {
      // An argument may call this same function, so all are evaluated before any is stored.
      List<Bits> values = new ArrayList<>(arguments.size());
      arguments.forEach(argument -> values.add(argument.get()));
      for (int i = 0; i < values.size(); i++) {
        formals.get(i).set(0, values.get(i));
      }
      body.run();
      return result.get();
    };
  }

  private static Bits ceilingLog(Bits value, int width) {
    return value.isKnown()
        ? Bits.of(width, BigInteger.valueOf(value.ones().subtract(BigInteger.ONE).bitLength()))
        : Bits.unknown(width);
  }
}
