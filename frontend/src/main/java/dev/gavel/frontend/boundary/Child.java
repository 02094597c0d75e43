package dev.gavel.frontend.boundary;

import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.Trail;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.rules.Clock;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.Parameter;
import dev.gavel.ir.source.Span;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An instance whose clocks and resets are connected. Its parameters and arguments are evaluated
 * last, since under {@code moduleFix} they may use what is instantiated later.
 */
record Child(
    String name,
    Span span,
    Trail trail,
    Blueprint blueprint,
    Map<String, Clock> clocks,
    Map<String, Expr> resets,
    List<String> comments) {

  @Nullable Clock clockOf(MethodSignature method) {
    return method.clock() == null ? null : clocks.get(method.clock());
  }

  Wires wiresOf(String methodName) {
    MethodSignature method = blueprint.type.method(methodName);
    return Wires.of(
        clockOf(method),
        method.reset() == null ? null : resets.get(method.reset()),
        new Wires.Owner(name, span));
  }

  Instance connect(Evaluator evaluator, WireFinder finder) {
    ModuleSignature signature = blueprint.type.signature();

    Map<String, Expr> parameters = new LinkedHashMap<>();
    for (Parameter parameter : signature.parameters()) {
      parameters.put(parameter.name(), argument(evaluator, parameter.name(), true));
    }
    Map<String, Expr> inputs = new LinkedHashMap<>();
    for (ModuleSignature.Input input : signature.inputs()) {
      String port = input.port().name();
      Expr value = argument(evaluator, port, false);
      Wires wires = finder.of(value);
      wires.check("argument `" + port + "` of `" + name + "`", span, evaluator.diagnostics());
      Clock expected = clocks.get(input.clock());
      if (!wires.clocks().isEmpty()
          && (expected == null || expected.domain() != wires.clocks().get(0).domain())) {
        evaluator.diagnostics().error(ElaborationFault.ARGUMENT_IN_WRONG_DOMAIN, span, port, name);
      }
      inputs.put(port, value);
    }

    return new Instance(name, span, signature, parameters, inputs, clocks, resets, comments);
  }

  private Expr argument(Evaluator evaluator, String argument, boolean isParameter) {
    Supplier<Expr> source = (isParameter ? blueprint.parameters : blueprint.inputs).get(argument);
    Evaluator.Captured<Expr> value = evaluator.capture(Objects.requireNonNull(source));
    if (!value.readiness().isAlways() && !evaluator.resolve(value.readiness(), true).isTrue()) {
      throw ElaborationFault.ARGUMENT_NOT_READY.error(span, argument, name);
    }
    if (isParameter && !isStatic(value.value(), new HashSet<>())) {
      throw ElaborationFault.DYNAMIC_PARAMETER
          .error(span, argument, name)
          .withNote("give it a constant; to follow a value that changes, write to it from a rule");
    }
    return value.value();
  }

  private static boolean isStatic(Expr expr, Set<Expr> seen) {
    return switch (expr.op()) {
      case INPUT, ARGUMENT, CALL, RESULT, READY, OUTPUT, TASK_RESULT, NET, FOREIGN -> false;
      default -> expr.operands().isEmpty() || !seen.add(expr) || areStatic(expr.operands(), seen);
    };
  }

  private static boolean areStatic(List<Expr> exprs, Set<Expr> seen) {
    for (Expr expr : exprs) {
      if (!isStatic(expr, seen)) {
        return false;
      }
    }
    return true;
  }
}
