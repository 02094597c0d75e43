package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.resolve.TypeResolver;
import dev.gavel.frontend.solve.InstanceIndex;
import dev.gavel.frontend.solve.ReducedScheme;
import dev.gavel.frontend.solve.Solver;
import dev.gavel.frontend.solve.Unifier;
import dev.gavel.frontend.symbols.Scope;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Name;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.TypeFault;
import dev.gavel.ir.source.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks the definitions of one package, one at a time. A fault in a definition is thrown as a
 * {@link CompileError}.
 */
public final class BindingChecker {
  /** Receives the definitions whose types had to be inferred, and puts them in scope. */
  public interface Sink {
    /** Declares {@code binding} as a value of the package. */
    void define(Binding binding, Scheme scheme, Core body);
  }

  private final Scope scope;
  private final InstanceIndex instances;
  private final InferenceOptions options;
  private final Diagnostics diagnostics;
  private final Map<String, Binding> uninferred = new HashMap<>();
  private final Set<String> inProgress = new HashSet<>();
  private @Nullable Sink sink;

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

  /** Returns the dictionary of {@code wanted}, or void if it is numeric and holds. */
  public Core dictionaryFor(
      Predicate wanted, List<Predicate> assumed, List<Core> dictionaries, Span span) {
    Inference inference = start();
    inference.constraints.assume(assumed, dictionaries, new Identifier("instance", span));
    return inference.finish(inference.constraints.want(wanted, span), span);
  }

  /**
   * Infers the top-level definitions that lack a full signature, each before its first use, and
   * reports their faults. Call it before any of them is needed by {@link #check}.
   */
  public void inferAll(List<Binding> bindings, Sink receiver) {
    sink = receiver;
    for (Binding binding : bindings) {
      uninferred.put(binding.name().text(), binding);
    }
    for (Binding binding : bindings) {
      require(Name.unqualified(binding.name().text(), binding.span()));
    }
  }

  /** Infers the definition that {@code name} refers to, if that is still to be done. */
  void require(Name name) {
    if (name.qualifier() != null && !name.qualifier().equals(scope.packageName())) {
      return;
    }
    if (inProgress.contains(name.text())) {
      throw TypeFault.RECURSION_NEEDS_TYPE.error(name.span(), name.text());
    }
    Binding binding = uninferred.remove(name.text());
    if (binding == null || sink == null) {
      return;
    }
    inProgress.add(name.text());
    try {
      Inference inference = start();
      DefinitionChecker.Inferred inferred = inference.definitions.infer(binding, true, true);
      Core body = inference.finish(inferred.core(), binding.span());
      sink.define(binding, inferred.scheme().zonk(), body);
    } catch (CompileError error) {
      diagnostics.report(error.diagnostic());
      // A value of every type keeps its uses from being reported too.
      Type.Var any = TypeResolver.topLevelVariable("t", Kind.Base.VALUE);
      Core body = new Core.TypeLambda(List.of(any), new Core.Undefined(any, binding.span()));
      sink.define(binding, new Scheme(List.of(any), List.of(), any), body);
    } finally {
      inProgress.remove(name.text());
    }
  }

  private Inference start() {
    return new Inference(this, scope, new Solver(instances, new Unifier()), options, diagnostics);
  }
}
