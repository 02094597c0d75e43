package dev.gavel.frontend.elaborate;

import dev.gavel.frontend.boundary.Boundary;
import dev.gavel.frontend.boundary.Children;
import dev.gavel.frontend.boundary.OwnPorts;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.EvaluatorOptions;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.symbols.Pragma;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.Rule;
import dev.gavel.ir.rules.RuleModule;
import java.util.ArrayList;
import java.util.List;

/**
 * Static elaboration: evaluates one synthesized definition down to instances, rules and methods.
 */
public final class Elaborator {
  private Elaborator() {}

  /**
   * Elaborates one of {@link Boundary#allIn} a package. The result is usable only if no error was
   * reported meanwhile.
   *
   * @param packages the boundary's own package and all that it imports
   * @throws CompileError with the first fault that leaves no module, having reported them all
   */
  public static RuleModule elaborate(
      Boundary boundary,
      Packages packages,
      ChildSignatures childSignatures,
      ElaborationOptions options,
      Diagnostics diagnostics) {
    return elaborate(boundary, packages, childSignatures, options, new Exprs(), diagnostics);
  }

  /** The same, with the expressions made by {@code exprs}. */
  public static RuleModule elaborate(
      Boundary boundary,
      Packages packages,
      ChildSignatures childSignatures,
      ElaborationOptions options,
      Exprs exprs,
      Diagnostics diagnostics) {
    GroundSolver solver = new GroundSolver(packages);
    Children children = new Children(solver, packages, options.limits());
    ModuleHost host =
        new ModuleHost(boundary, packages, solver, children, childSignatures, options);
    EvaluatorOptions evaluatorOptions =
        new EvaluatorOptions(
            boundary.definition().packageName(),
            boundary.moduleName(),
            boundary.span(),
            options.fileDirectory(),
            options.aggressiveConditions(),
            options.checkAssertions(),
            options.limits());
    try (Evaluator evaluator =
        new Evaluator(packages, solver, exprs, host, evaluatorOptions, diagnostics)) {

      try {
        OwnPorts ports = new OwnPorts(evaluator, solver, boundary, children, options.resetPrefix());
        return build(boundary, evaluator, ports, children, host);
      } catch (CompileError error) {
        throw evaluator.faults().report(error);
      }
    }
  }

  private static RuleModule build(
      Boundary boundary, Evaluator evaluator, OwnPorts ports, Children children, ModuleHost host) {
    RuleBook book = new RuleBook(evaluator, ports.methodNames());
    ModuleRunner runner = new ModuleRunner(evaluator, children, book);
    Level top = Level.top(boundary.span(), ports.defaultClock(), ports.defaultReset());
    Thunk provided =
        boundary.isFunction() ? ports.definition() : runner.run(ports.definition(), top);
    List<Rule> rules = book.evaluate(children.wires());
    for (Rule rule : rules) {
      children.useGates(rule.body());
    }
    ports.provide(provided);
    List<Instance> instances = children.connect(evaluator);
    evaluator.faults().requireNone();
    ports.checkInstanceNames(instances);
    List<String> comments = new ArrayList<>();
    for (Pragma pragma : evaluator.packages().value(boundary.definition()).pragmas()) {
      if (pragma.name().equals("doc")) {
        comments.addAll(pragma.values());
      }
    }
    comments.addAll(runner.commentsOnInlinedModules());
    return new RuleModule(
        ports.signature(),
        boundary.span(),
        evaluator.exprs(),
        List.copyOf(instances),
        rules,
        ports.methods(),
        ports.outputs(),
        book.pragmas(),
        book.requests(),
        children.inouts().nets(evaluator),
        host.foreignFunctions(),
        List.copyOf(comments),
        children.types());
  }
}
