package dev.gavel.verify.simulate;

import dev.gavel.ir.source.Span;
import dev.gavel.verilog.elaborate.Code;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.UnaryOperator;
import dev.gavel.verilog.width.Typed;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Compiles calls of system tasks and functions into calls of the simulation's host. */
final class SystemTasks {
  private final Terms terms;

  SystemTasks(Terms terms) {
    this.terms = terms;
  }

  Runnable statement(Code.Call call) {
    String name = call.name();
    List<Typed> arguments = call.arguments();
    if (!name.startsWith("$")) {
      throw terms.refuse("a call of the task `" + name + "`");
    } else if (name.startsWith("$readmem")) {
      return load(call);
    } else if (name.startsWith("$swrite") || name.startsWith("$sformat")) {
      Typed variable = arguments.get(0);
      Consumer<Bits> target = new Statements(terms, false).target(variable, true);
      Supplier<Bits> text =
          call(name, arguments.subList(1, arguments.size()), variable.self().width(), call.span());
      return () -> target.accept(text.get());
    }
    List<Supplier<SystemCall.Argument>> compiled = compile(arguments);
    return () -> perform(name, compiled, 0, call.span());
  }

  Supplier<Bits> call(String name, List<Typed> arguments, int resultWidth, Span span) {
    List<Supplier<SystemCall.Argument>> compiled = compile(arguments);
    return () -> perform(name, compiled, resultWidth, span);
  }

  private Bits perform(
      String name, List<Supplier<SystemCall.Argument>> arguments, int resultWidth, Span span) {
    List<SystemCall.Argument> values = new ArrayList<>(arguments.size());
    arguments.forEach(argument -> values.add(argument.get()));
    return terms.frame.host.perform(
        new SystemCall(terms.frame.instance, name, values, resultWidth, span));
  }

  private List<Supplier<SystemCall.Argument>> compile(List<Typed> arguments) {
    return arguments.stream().map(this::argument).toList();
  }

  private Supplier<SystemCall.Argument> argument(Typed node) {
    Double real = realOf(node);
    if (real != null) {
      return () -> new SystemCall.Argument(Bits.unknown(Long.SIZE), true, null, real);
    }
    Supplier<Bits> value = terms.compile(node);
    String text = textOf(node);
    return () -> new SystemCall.Argument(value.get(), node.self().signed(), text, null);
  }

  private static @Nullable Double realOf(Typed node) {
    if (node.expression() instanceof Expression.Unary unary
        && unary.operator() == UnaryOperator.NEGATE
        && unary.operand() instanceof Expression.Real real) {
      return -real.value();
    }
    return node.expression() instanceof Expression.Real real ? real.value() : null;
  }

  /** Returns null unless the node is a string literal, or a concatenation of them. */
  private static @Nullable String textOf(Typed node) {
    if (node.expression() instanceof Expression.Text literal) {
      return new String(
          literal.bytes().getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    } else if (!(node.expression() instanceof Expression.Concatenation)) {
      return null;
    }
    List<@Nullable String> parts = new ArrayList<>();
    node.operands().forEach(part -> parts.add(textOf(part)));
    return parts.contains(null) ? null : String.join("", parts);
  }

  private static String characters(Bits text) {
    return new String(text.ones().toByteArray(), StandardCharsets.UTF_8).replace("\0", "");
  }

  /** The primitives give the whole memory as the range to load, or no range. */
  private Runnable load(Code.Call call) {
    List<Typed> arguments = call.arguments();
    if (arguments.size() < 2 || !(arguments.get(1).expression() instanceof Expression.Name)) {
      throw terms.refuse("this form of `" + call.name() + "`");
    }
    Signal memory = terms.frame.signalOf(terms.symbolOf(arguments.get(1)));
    Supplier<Bits> file = terms.compile(arguments.get(0));
    BigInteger first = BigInteger.valueOf(memory.firstIndex());
    return () ->
        terms
            .frame
            .host
            .load(characters(file.get()), call.name().endsWith("b"), memory, call.span())
            .forEach(
                (index, word) ->
                    memory.set(index.subtract(first).intValue(), Bits.of(memory.width(), word)));
  }
}
