package dev.gavel.verify.model;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.RunFault;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.ValueType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the pieces of one {@link Primitive}, and reads its instance's parameters. */
final class Parts {
  final Exprs exprs;
  private final Instance instance;
  private final @Nullable ValueType contents;
  private final @Nullable ValueType address;
  private final List<Primitive.Variable> variables = new ArrayList<>();
  private final List<Primitive.Memory> memories = new ArrayList<>();
  private final Map<String, Expr> outputs = new LinkedHashMap<>();
  private final List<Expr> enables = new ArrayList<>();
  private final List<Primitive.Store> stores = new ArrayList<>();
  private final List<Primitive.Misuse> misuses = new ArrayList<>();
  private final List<Primitive.Draw> draws = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

  Parts(Instance instance, @Nullable ValueType contents, @Nullable ValueType address, Exprs exprs) {
    this.address = address;
    this.instance = instance;
    this.contents = contents;
    this.exprs = exprs;
  }

  String module() {
    return instance.signature().name();
  }

  /** The type of the words that the element holds, given how wide they are. */
  ValueType type(int width) {
    return ValueType.orBits(contents, width);
  }

  @Nullable Expr parameter(String name) {
    return instance.parameters().get(name);
  }

  /** A parameter that decides the element's shape; 0 if it has none of that name. */
  BigInteger number(String name) {
    Expr value = known(name, Op.CONSTANT);
    return value == null ? BigInteger.ZERO : value.value();
  }

  int size(String name) {
    return number(name).intValueExact();
  }

  boolean flag(String name) {
    return number(name).signum() != 0;
  }

  /** Returns null if the parameter is absent or empty. */
  @Nullable String text(String name) {
    Expr value = known(name, Op.STRING);
    return value == null || value.text().isEmpty() ? null : value.text();
  }

  private @Nullable Expr known(String name, Op op) {
    Expr value = parameter(name);
    if (value != null && value.op() != op) {
      throw RunFault.UNKNOWN_PARAMETER.error(instance.span(), instance.name(), name);
    }
    return value;
  }

  Expr input(String port, int width) {
    Expr wired = instance.inputs().get(port);
    return wired != null ? wired : Primitive.port(instance.name(), port, width, exprs);
  }

  Expr enable(String port) {
    Expr enable = input(port, 1);
    if (!instance.inputs().containsKey(port)) {
      enables.add(enable);
    }
    return enable;
  }

  /** The leaf of a variable; an empty {@code part} gives it the element's own name. */
  Expr state(String part, int width) {
    return exprs.net(part.isEmpty() ? instance.name() : instance.name() + "." + part, width);
  }

  /** Adds a variable that starts unspecified and always holds something. */
  void register(Expr value, @Nullable Expr reset, Expr next) {
    int width = value.width();
    add(
        new Primitive.Variable(
            value, type(width), exprs.dontCare(width), reset, next, exprs.bool(true)));
  }

  void add(Primitive.Variable variable) {
    if (variable.value().width() > 0) {
      variables.add(variable);
    }
  }

  Primitive.Memory memory(
      int addressWidth,
      int dataWidth,
      BigInteger first,
      BigInteger last,
      @Nullable String file,
      boolean isBinary) {
    Primitive.Memory memory =
        new Primitive.Memory(
            instance.name(),
            ValueType.orBits(address, addressWidth),
            type(dataWidth),
            first,
            last,
            file,
            isBinary);
    memories.add(memory);
    return memory;
  }

  void output(String port, Expr value) {
    outputs.put(port, value);
  }

  void store(Primitive.Memory memory, Expr enable, Expr address, Expr data) {
    stores.add(new Primitive.Store(memory, enable, address, data));
  }

  void misuse(Expr condition, String message) {
    misuses.add(new Primitive.Misuse(condition, message));
  }

  Expr draw(Expr enable) {
    Expr result = exprs.taskResult(instance.name() + "/random" + draws.size(), Integer.SIZE);
    draws.add(new Primitive.Draw(enable, result));
    return result;
  }

  CompileError refusal(String what) {
    return RunFault.NO_MODEL.error(instance.span(), instance.name(), what);
  }

  void remark(String text) {
    remarks.add(text);
  }

  Primitive finish(Primitive.Kind kind) {
    return new Primitive(
        kind,
        contents,
        List.copyOf(variables),
        List.copyOf(memories),
        Collections.unmodifiableMap(outputs),
        List.copyOf(enables),
        List.copyOf(stores),
        List.copyOf(draws),
        List.copyOf(misuses),
        List.copyOf(remarks));
  }
}
