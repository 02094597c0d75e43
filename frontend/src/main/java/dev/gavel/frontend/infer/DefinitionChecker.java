package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.resolve.TypeResolver;
import dev.gavel.frontend.solve.Givens;
import dev.gavel.frontend.solve.ReducedScheme;
import dev.gavel.frontend.syntax.Attribute;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Guard;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Library;
import dev.gavel.frontend.syntax.Parameter;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.TypeFunction;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.DeclarationFault;
import dev.gavel.ir.diag.TypeFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Checks the definitions of values, functions, modules and methods, typed in full or in part. */
final class DefinitionChecker {
  /** A definition whose type was not written in full. */
  record Inferred(Scheme scheme, Core core) {}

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
      inference.calls.noteMonomorphic(variable, result.scheme().type());
    } else {
      ReducedScheme declared = declaredScheme(binding);
      result = new Inferred(declared.scheme(), checkDeclared(binding, declared));
    }
    steps.let(variable, result.core(), binding.span());
    inference.environment.declare(variable, result.scheme());
  }

  /** An annotation is the signature of a nameless definition, and so may be polymorphic. */
  Typed annotated(Expr.Annotated expr) {
    Binding binding =
        Binding.value(new Identifier("this", expr.span()), expr.type(), expr.operand());
    ReducedScheme declared = declaredScheme(binding);
    return inference.instantiate(checkDeclared(binding, declared), declared.scheme(), expr.span());
  }

  /** Checks local functions that see each other. One that is generalised is checked first. */
  void defineRecursive(List<Binding> bindings, Steps steps) {
    List<Runnable> bodies = new ArrayList<>();
    List<Runnable> generalised = new ArrayList<>();
    for (Binding binding : bindings) {
      Variable variable = inference.newVariable(binding.name().text());
      if (binding.signature() == null && inference.options.generaliseLocals()) {
        generalised.add(
            () -> {
              Inferred inferred = infer(binding, true, true);
              inference.environment.declare(variable, inferred.scheme());
              steps.letRecursive(variable, inferred.core(), binding.span());
            });
        continue;
      }
      ReducedScheme declared =
          binding.signature() == null
              ? new ReducedScheme(Scheme.monomorphic(unknownType(binding)), Map.of())
              : declaredScheme(binding);
      if (binding.signature() == null) {
        inference.calls.noteMonomorphic(variable, declared.scheme().type());
      }
      inference.environment.declare(variable, declared.scheme());
      bodies.add(
          () -> steps.letRecursive(variable, checkDeclared(binding, declared), binding.span()));
    }
    generalised.forEach(Runnable::run);
    bodies.forEach(Runnable::run);
    steps.closeGroup();
  }

  ReducedScheme declaredScheme(Binding binding) {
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
    Core body = function(inPlainModule(binding, scheme), List.of(), scheme.type());
    inference.unifier.leaveLevel();
    inference.constraints.restore(outerGivens);
    inference.environment.restore(outer);
    return Core.typeLambda(scheme.variables(), Core.lambda(dictionaries, body));
  }

  /**
   * The body of a synthesized module is a plain {@code Module}, whichever monad instantiates it.
   */
  private Binding inPlainModule(Binding binding, Scheme scheme) {
    if (Attribute.find(binding.attributes(), "synthesize") == null
        || !(Types.result(scheme.type()).head() instanceof Type.Var monad)
        || !monad.name().equals(Library.MODULE_MONAD)) {
      return binding;
    }
    inference.environment.declareTypes(
        Map.of(
            Library.MODULE_MONAD,
            PreludeTypes.MODULE,
            Library.MODULE_CONTEXT,
            inference.prelude.type(PreludeCalls.IDENTITY)));
    Span span = binding.body().span();
    Expr lift = new Expr.Variable(Library.prelude(Library.LIFT_MODULE, span));
    return new Binding(
        binding.name(),
        binding.parameters(),
        binding.result(),
        binding.provisos(),
        new Expr.Apply(lift, List.of(binding.body()), span),
        binding.attributes());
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
    TypeExpr signature = binding.signature();
    Type written =
        signature == null ? unknownType(binding) : agreeing(binding, signature, rigid.type());
    inference.unify(rigid.type(), written, binding.span(), TypeFault.SIGNATURE_MISMATCH);
    Core body = function(binding, guards, written);
    inference.unifier.leaveLevel();
    inference.constraints.restore(outerGivens);
    inference.environment.restore(outer);
    return Core.typeLambda(variables, Core.lambda(dictionaries, body));
  }

  /** Converts the signature of a member, declares its new variables and wants its provisos. */
  private Type agreeing(Binding binding, TypeExpr signature, Type expected) {
    TypeResolver.Resolved written =
        inference.resolver.resolve(
            List.of(signature),
            binding.provisos(),
            inference.environment.types(),
            (name, kind) -> inference.unifier.fresh(kind));
    Type type = written.types().get(0);
    inference.environment.declareTypes(written.introduced());
    int start = inference.constraints.now();
    inference.unify(expected, type, binding.span(), TypeFault.SIGNATURE_MISMATCH);
    for (Predicate proviso : written.provisos()) {
      inference.constraints.want(proviso, binding.span());
    }
    inference.constraints.solveSince(start);
    return type;
  }

  /** A header that leaves any type out says nothing: existing designs have wrong types there. */
  private Type unknownType(Binding binding) {
    boolean ignored = binding.result() != null && !isAction(binding.result());
    List<Type> parameters = new ArrayList<>();
    for (Parameter parameter : binding.parameters()) {
      ignored |= parameter.type() != null;
      parameters.add(inference.freshType());
    }
    if (ignored) {
      inference.diagnostics.warning(TypeFault.PARTIAL_TYPE, binding.span(), binding.name().text());
    }
    return Types.function(parameters, inference.freshType());
  }

  /** These types also say how the body is to be read, so there is a reason to write them alone. */
  private static boolean isAction(TypeExpr type) {
    TypeExpr head = type instanceof TypeExpr.Apply apply ? apply.head() : type;
    return head instanceof TypeExpr.Constructor named
        && (named.name().text().equals(Library.ACTION)
            || named.name().text().equals(Library.ACTION_VALUE));
  }

  /** Infers the type of a definition, which is polymorphic only if {@code generalise}. */
  Inferred infer(Binding binding, boolean recursive, boolean generalise) {
    int start = inference.constraints.now();
    if (generalise) {
      inference.unifier.enterLevel();
    }
    Type type = unknownType(binding);
    Core body = recursive ? recursiveFunction(binding, type) : function(binding, List.of(), type);
    if (Types.isHuge(type)) {
      throw DeclarationFault.TYPE_TOO_LARGE.error(binding.span());
    }
    if (!generalise) {
      return new Inferred(Scheme.monomorphic(type), body);
    }
    Inferred general = new Generaliser(inference, type, start).quantify(body);
    inference.unifier.leaveLevel();
    return general;
  }

  /** Inside its own body, a function whose type is being inferred has just that one type. */
  private Core recursiveFunction(Binding binding, Type type) {
    Environment.Mark outer = inference.environment.mark();
    Variable self = inference.newVariable(binding.name().text());
    inference.environment.declare(self, type);
    Steps steps = new Steps();
    steps.letRecursive(self, function(binding, List.of(), type), binding.span());
    steps.closeGroup();
    inference.environment.restore(outer);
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
