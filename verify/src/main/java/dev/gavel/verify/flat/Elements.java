package dev.gavel.verify.flat;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.expr.Rewriter;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.Port;
import dev.gavel.verify.model.Primitive;
import dev.gavel.verify.model.Stage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The state of a design that is being flattened, and the nodes by which steps read it. */
final class Elements {
  /** The compiler has had its chance to choose a value for each {@code ?}; copying must not. */
  final Exprs exprs = Exprs.keepingUndefined();

  final Expr clock = exprs.net("the clock", 1);
  final Expr inReset = exprs.net("in reset", 1);
  final List<Element> all = new ArrayList<>();
  final List<Callee> callees = new ArrayList<>();
  final List<Expr> inputs = new ArrayList<>();
  final Map<Integer, Timetable.SlowRegister> slowRegisters = new TreeMap<>();
  final Map<Expr, Expr> definitions = new HashMap<>();
  final Map<Expr, Callee> reads = new HashMap<>();
  private final Map<MethodRef, Callee> calleesByName = new HashMap<>();

  Callee callee(Element element, String method, Stage stage) {
    return calleesByName.computeIfAbsent(
        new MethodRef(element.name(), stage.name(method)),
        unused -> {
          MethodSignature signature = element.instance().signature().method(method);
          List<Expr> arguments = new ArrayList<>();
          for (Port port : signature.arguments()) {
            arguments.add(
                Primitive.port(element.name(), stage.name(port.name()), port.width(), exprs));
          }
          Expr enable =
              signature.enable() == null
                  ? null
                  : Primitive.port(element.name(), stage.name(signature.enable()), 1, exprs);
          Callee callee = new Callee(callees.size(), element, signature, stage, enable, arguments);
          callees.add(callee);
          return callee;
        });
  }

  Expr isAwaiting(Element register) {
    Expr leaf = exprs.net("`" + register.name() + "` awaits a pipelined result", 1);
    slowRegisters.put(register.index(), new Timetable.SlowRegister(register.index(), leaf));
    return leaf;
  }

  /** The CALL node of a value method. */
  Expr read(Callee callee, List<Expr> arguments, int width) {
    Expr call = exprs.call(reference(callee), arguments, width);
    if (reads.putIfAbsent(call, callee) == null) {
      Rewriter bind =
          new Rewriter(
              exprs,
              expr -> {
                int index = callee.arguments().indexOf(expr);
                return index < 0 ? expr : arguments.get(index);
              });
      Expr output = outputOf(callee);
      definitions.put(call, arguments.isEmpty() ? output : bind.rewrite(output));
    }
    return call;
  }

  /** The RESULT node of an ActionValue method. */
  Expr result(Callee callee, int width) {
    Expr result = exprs.result(reference(callee), width);
    definitions.put(result, outputOf(callee));
    return result;
  }

  private static MethodRef reference(Callee callee) {
    return new MethodRef(callee.element().name(), callee.stage().name(callee.method().name()));
  }

  private static Expr outputOf(Callee callee) {
    String port = callee.stage().name(Objects.requireNonNull(callee.method().result()).name());
    return Objects.requireNonNull(callee.element().primitive().outputs().get(port), port);
  }
}
