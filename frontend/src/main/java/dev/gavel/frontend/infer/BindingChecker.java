package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.solve.InstanceIndex;
import dev.gavel.frontend.solve.ReducedScheme;
import dev.gavel.frontend.symbols.Scope;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostics;
import java.util.List;
import java.util.Map;

/**
 * Checks the definitions of one package, one at a time. The first fault in a definition is thrown
 * as a {@link CompileError}, and any others are reported.
 */
public final class BindingChecker {

  private final Scope scope;
  private final InstanceIndex instances;
  private final InferenceOptions options;
  private final Diagnostics diagnostics;

  public BindingChecker(
      Scope scope, InstanceIndex instances, InferenceOptions options, Diagnostics diagnostics) {
    this.scope = scope;
    this.instances = instances;
    this.options = options;
    this.diagnostics = diagnostics;
  }

  /** Checks a top-level definition against its declared type. */
  public Core check(Binding binding, ReducedScheme declared) {
    Inference inference = start();
    return inference.finish(inference.definitions.checkDeclared(binding, declared), binding.span());
  }

  /**
   * Checks an instance's method or a class's default, and returns that field of the dictionary.
   *
   * @param assumed the provisos of the instance or class
   * @param dictionaries one for each of those that is not numeric
   */
  public Core checkMember(
      Binding binding,
      Scheme expected,
      Map<String, Type> typeVariables,
      List<Predicate> assumed,
      List<Core> dictionaries) {
    Inference inference = start();
    inference.environment.declareTypes(typeVariables);
    inference.constraints.assume(assumed, dictionaries, binding.name());
    Core core = inference.definitions.checkMember(binding, List.of(), expected);
    return inference.finish(core, binding.span());
  }

  private Inference start() {
    return new Inference(scope, instances, options, diagnostics);
  }
}
