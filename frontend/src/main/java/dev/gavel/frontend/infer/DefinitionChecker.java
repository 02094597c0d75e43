package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.resolve.TypeResolver;
import dev.gavel.frontend.solve.Givens;
import dev.gavel.frontend.solve.ReducedScheme;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.Guard;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Parameter;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.TypeFunction;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.TypeFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Checks the definitions of values, functions, modules and methods, typed in full or in part. */
final class DefinitionChecker {
  /** A definition whose type was not written in full. */
  record Inferred(Scheme scheme, Core core) {}

  /** The type of a definition as far as it is written, with inference variables for the rest. */
  private record Outline(Type type, List<Predicate> provisos, Map<String, Type> introduced) {}

  private final Inference inference;

  DefinitionChecker(Inference inference) {
    this.inference = inference;
  }

  /** Checks a local definition that cannot see itself, and brings it into scope. */
  void define(Binding binding, Steps steps) {
    Variable variable = inference.newVariable(binding.name().text());
    Inferred result;
    if (binding.signature() == null) {
      result = infer(binding, false, inference.options.generaliseLocals());
    } else {
      ReducedScheme declared = declaredScheme(binding);
      result = new Inferred(declared.scheme(), checkDeclared(binding, declared));
    }
    steps.let(variable, result.core(), binding.span());
    inference.environment.declare(variable, result.scheme());
  }

  /** Checks local functions that see each other. One without a full type sees those before it. */
  void defineRecursive(List<Binding> bindings, Steps steps) {
    List<Variable> variables = new ArrayList<>();
    List<@Nullable ReducedScheme> schemes = new ArrayList<>();
    for (Binding binding : bindings) {
      Variable variable = inference.newVariable(binding.name().text());
      ReducedScheme declared = binding.signature() == null ? null : declaredScheme(binding);
      if (declared != null) {
        inference.environment.declare(variable, declared.scheme());
      }
      variables.add(variable);
      schemes.add(declared);
    }
    for (int i = 0; i < bindings.size(); i++) {
      if (schemes.get(i) == null) {
        Inferred inferred = infer(bindings.get(i), true, inference.options.generaliseLocals());
        inference.environment.declare(variables.get(i), inferred.scheme());
        steps.letRecursive(variables.get(i), inferred.core(), bindings.get(i).span());
      }
    }
    for (int i = 0; i < bindings.size(); i++) {
      ReducedScheme declared = schemes.get(i);
      if (declared != null) {
        Binding binding = bindings.get(i);
        steps.letRecursive(variables.get(i), checkDeclared(binding, declared), binding.span());
      }
    }
    steps.closeGroup();
  }

  private ReducedScheme declaredScheme(Binding binding) {
    inference.unifier.enterLevel();
    Scheme scheme =
        inference.resolver.scheme(
            Objects.requireNonNull(binding.signature()),
            binding.provisos(),
            inference.environment.types(),
            inference.unifier::freshVariable);
    ReducedScheme reduced;
    if (scheme.isMonomorphic()) {
      requireMeaning(scheme.type(), binding.span());
      reduced = new ReducedScheme(scheme, Map.of());
    } else {
      reduced = inference.solver.reduce(scheme, inference.constraints.givens());
    }
    inference.unifier.leaveLevel();
    return reduced;
  }

  /** Requires every {@code SizeOf} in a type to be of a type in {@code Bits}. */
  void requireMeaning(Type type, Span span) {
    if (!(type.resolve() instanceof Type.App app)) {
      return;
    }
    TypeFunction function = TypeFunction.of(app);
    if (function == TypeFunction.SIZE_OF) {
      inference.constraints.want(
          Predicate.of(Predicate.BITS, app.argument(), inference.freshSize()), span);
    }
    requireMeaning(app.function(), span);
    requireMeaning(app.argument(), span);
  }

  /** Checks a definition against its whole type, whose variables the body may name. */
  Core checkDeclared(Binding binding, ReducedScheme declared) {
    Scheme scheme = declared.scheme();
    if (scheme.isMonomorphic() && declared.determined().isEmpty()) {
      return function(binding, List.of(), scheme.type());
    }
    Map<String, Type> named = new HashMap<>();
    for (Type.Var variable : scheme.variables()) {
      named.putIfAbsent(variable.name(), variable);
    }
    for (Map.Entry<Type.Var, Type> entry : declared.determined().entrySet()) {
      named.put(entry.getKey().name(), entry.getValue());
    }
    Environment.Mark outer = inference.environment.mark();
    Givens outerGivens = inference.constraints.givens();
    inference.unifier.enterLevel();
    inference.environment.declareTypes(named);
    List<Variable> dictionaries = assume(scheme.provisos(), binding.name());
    Core body = function(binding, List.of(), scheme.type());
    inference.unifier.leaveLevel();
    inference.constraints.restore(outerGivens);
    inference.environment.restore(outer);
    return Core.typeLambda(scheme.variables(), Core.lambda(dictionaries, body));
  }

  /** Assumes provisos, and returns the variables that hold their dictionaries. */
  private List<Variable> assume(List<Predicate> provisos, Identifier owner) {
    List<Variable> variables = new ArrayList<>();
    List<Core> dictionaries = new ArrayList<>();
    for (Predicate proviso : provisos) {
      if (!proviso.isNumeric()) {
        Variable variable = inference.newVariable("$" + proviso.className().name());
        variables.add(variable);
        dictionaries.add(new Core.Local(variable));
      }
    }
    inference.constraints.assume(provisos, dictionaries, owner);
    return variables;
  }

  /**
   * Checks a method or field against the type that its interface or class gives it. Whatever types
   * the definition writes must agree with that one, and its new type variables name parts of it.
   */
  Core checkMember(Binding binding, List<Guard> guards, Scheme expected) {
    Environment.Mark outer = inference.environment.mark();
    Givens outerGivens = inference.constraints.givens();
    inference.unifier.enterLevel();
    List<Type.Var> variables = new ArrayList<>();
    for (Type.Var variable : expected.variables()) {
      variables.add(inference.unifier.freshVariable(variable.name(), variable.kind()));
    }
    Scheme rigid = expected.instantiate(variables);
    List<Variable> dictionaries =
        expected.isMonomorphic() ? List.of() : assume(rigid.provisos(), binding.name());
    Outline written = outline(binding, (name, kind) -> inference.unifier.fresh(kind));
    inference.environment.declareTypes(written.introduced());
    inference.unify(rigid.type(), written.type(), binding.span(), TypeFault.SIGNATURE_MISMATCH);
    int start = inference.constraints.now();
    for (Predicate proviso : written.provisos()) {
      inference.constraints.want(proviso, binding.span());
    }
    inference.constraints.solveSince(start);
    Core body = function(binding, guards, written.type());
    inference.unifier.leaveLevel();
    inference.constraints.restore(outerGivens);
    inference.environment.restore(outer);
    return Core.typeLambda(variables, Core.lambda(dictionaries, body));
  }

  private Outline outline(Binding binding, BiFunction<String, Kind, Type> binder) {
    List<TypeExpr> written = new ArrayList<>();
    for (Parameter parameter : binding.parameters()) {
      if (parameter.type() != null) {
        written.add(parameter.type());
      }
    }
    if (binding.result() != null) {
      written.add(binding.result());
    }
    TypeResolver.Resolved resolved =
        inference.resolver.resolve(
            written, binding.provisos(), inference.environment.types(), binder);
    Iterator<Type> types = resolved.types().iterator();
    List<Type> parameters = new ArrayList<>();
    for (Parameter parameter : binding.parameters()) {
      parameters.add(parameter.type() == null ? inference.freshType() : types.next());
    }
    Type result = binding.result() == null ? inference.freshType() : types.next();
    return new Outline(
        Types.function(parameters, result), resolved.provisos(), resolved.introduced());
  }

  /**
   * Infers what a definition leaves out of its type. It is polymorphic in the new type variables
   * that it writes and, if {@code generalise}, in whatever its body leaves open.
   */
  Inferred infer(Binding binding, boolean recursive, boolean generalise) {
    Environment.Mark outer = inference.environment.mark();
    Givens outerGivens = inference.constraints.givens();
    int start = inference.constraints.now();
    inference.unifier.enterLevel();
    Outline written = outline(binding, inference.unifier::freshVariable);
    inference.environment.declareTypes(written.introduced());
    List<Type.Var> variables = new ArrayList<>();
    for (Type introduced : written.introduced().values()) {
      variables.add((Type.Var) introduced);
    }
    List<Predicate> provisos = new ArrayList<>(written.provisos());
    boolean polymorphic = !variables.isEmpty() || !provisos.isEmpty();
    List<Variable> dictionaries =
        polymorphic ? assume(provisos, binding.name()) : new ArrayList<>();
    Core body =
        recursive
            ? recursiveFunction(binding, written.type())
            : function(binding, List.of(), written.type());
    Generaliser generaliser = new Generaliser(inference, written.type(), start);
    if (generalise) {
      generaliser.quantify(variables, provisos, dictionaries);
    } else if (polymorphic) {
      inference.constraints.solveSince(start);
    }
    inference.unifier.leaveLevel();
    generaliser.release();
    inference.constraints.restore(outerGivens);
    inference.environment.restore(outer);
    return new Inferred(
        new Scheme(variables, provisos, written.type()),
        Core.typeLambda(variables, Core.lambda(dictionaries, body)));
  }

  /** Inside its own body, a function whose type is being inferred has just that one type. */
  private Core recursiveFunction(Binding binding, Type type) {
    Variable self = inference.newVariable(binding.name().text());
    inference.environment.declare(self, type);
    Steps steps = new Steps();
    steps.letRecursive(self, function(binding, List.of(), type), binding.span());
    steps.closeGroup();
    return steps.around(new Core.Local(self));
  }

  /** Checks the parameters and body against {@code type}, which has a part for each parameter. */
  private Core function(Binding binding, List<Guard> guards, Type type) {
    Environment.Mark outer = inference.environment.mark();
    var conditions = inference.patterns.guards(guards);
    List<Variable> parameters = new ArrayList<>();
    Type rest = type;
    for (Parameter parameter : binding.parameters()) {
      List<Type> parts = rest.arguments();
      Variable variable = inference.newVariable(parameter.name().text());
      inference.environment.declare(variable, parts.get(0));
      parameters.add(variable);
      rest = parts.get(1);
    }
    Core body = inference.expressions.check(binding.body(), rest);
    inference.environment.restore(outer);
    return Core.lambda(
        parameters, conditions.isEmpty() ? body : new Core.When(conditions, body, binding.span()));
  }
}
