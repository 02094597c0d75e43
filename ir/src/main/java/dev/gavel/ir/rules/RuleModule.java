package dev.gavel.ir.rules;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.source.Span;
import java.util.List;

/**
 * One synthesized module with everything below it inlined, down to state elements and separately
 * synthesized children.
 *
 * @param signature its ports; conflicts and paths are empty until it is scheduled
 * @param exprs the maker of all its expressions
 * @param instances in elaboration order, as are {@code rules}
 * @param methods in the signature's order
 * @param outputs the drivers of output ports outside any method, such as clocks and resets
 * @param foreignFunctions the C functions that it calls, each once
 * @param comments the text of its doc attributes
 */
public record RuleModule(
    ModuleSignature signature,
    Span span,
    Exprs exprs,
    List<Instance> instances,
    List<Rule> rules,
    List<Method> methods,
    List<Output> outputs,
    List<SchedulePragma> pragmas,
    List<Request> requests,
    List<InoutNet> inouts,
    List<ForeignFunction> foreignFunctions,
    List<String> comments,
    SourceTypes types) {

  /** An output port and its value. */
  public record Output(String port, Expr value) {}

  /** This module with other contents, for a pass that keeps its boundary. */
  public RuleModule with(
      List<Instance> newInstances,
      List<Rule> newRules,
      List<Method> newMethods,
      List<SchedulePragma> newPragmas) {
    return new RuleModule(
        signature,
        span,
        exprs,
        newInstances,
        newRules,
        newMethods,
        outputs,
        newPragmas,
        requests,
        inouts,
        foreignFunctions,
        comments,
        types);
  }

  public String name() {
    return signature.name();
  }
}
