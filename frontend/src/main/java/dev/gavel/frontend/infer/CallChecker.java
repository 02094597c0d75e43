package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.symbols.ValueDecl;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Library;
import dev.gavel.frontend.syntax.Name;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.TypeFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks uses of names and calls of functions. */
final class CallChecker {
  private static final List<String> MISMATCHES =
      List.of(
          TypeFault.MISMATCH.code(),
          TypeFault.RESULT_MISMATCH.code(),
          TypeFault.TOO_GENERAL.code());

  private final Inference inference;

  /** For each local of {@link #noteMonomorphic}, whether it has been used. */
  private final Map<Variable, Boolean> monomorphic = new HashMap<>();

  /** A definition gets one error for each name that it lacks. */
  private final Map<String, CompileError> unknown = new HashMap<>();

  CallChecker(Inference inference) {
    this.inference = inference;
  }

  /** Notes a local function or module that a signature could have made polymorphic. */
  void noteMonomorphic(Variable variable, Type type) {
    if (Types.hasMetas(type)
        && (Types.isFunction(type)
            || (type.resolve() instanceof Type.App && !Constraints.isKnown(type)))) {
      monomorphic.put(variable, false);
    }
  }

  /** Checks {@code function} applied to {@code arguments}, of which there may be none. */
  Core check(Expr function, List<Expr> arguments, Type expected, boolean read, Span span) {
    Environment.Local local =
        !monomorphic.isEmpty() && function instanceof Expr.Variable variable
            ? local(variable.name())
            : null;
    boolean isReused =
        local != null && Boolean.TRUE.equals(monomorphic.replace(local.variable(), true));
    try {
      return checkCall(function, arguments, expected, read, span);
    } catch (CompileError error) {
      if (!isReused || !MISMATCHES.contains(error.diagnostic().code())) {
        throw error;
      }
      throw error.withNote(
          describe(function)
              + " has no full signature, so its first use fixed its type; give it one, or pass -let-gen");
    }
  }

  private Core checkCall(
      Expr function, List<Expr> arguments, Type expected, boolean read, Span span) {
    if (function instanceof Expr.Constructor constructor) {
      return inference.constructors.check(constructor.name(), arguments, expected, span);
    }
    if (arguments.size() == 1 && function instanceof Expr.Variable variable) {
      Expr argument = arguments.get(0);
      boolean isMinus = variable.name().library() && variable.name().text().equals(Library.NEGATE);
      if (isMinus && argument instanceof Expr.IntegerLiteral literal) {
        return inference.literals.integer(literal, true, expected);
      }
      if (isMinus && argument instanceof Expr.RealLiteral literal) {
        return inference.literals.real(new Expr.RealLiteral(-literal.value(), span), expected);
      }
      if (refersTo(variable.name(), PreludeCalls.AS_INTERFACE)) {
        return inference.expressions.check(argument, expected, false);
      }
      if (refersTo(variable.name(), PreludeCalls.AS_REG)) {
        inference.unify(expected, Types.result(lookUp(variable.name()).type()), span);
        return inference.expressions.check(argument, expected, false);
      }
    }

    Typed callee =
        function instanceof Expr.Variable variable
            ? lookUp(variable.name())
            : inference.expressions.inferUnread(function);

    int declared = Types.parameters(callee.type()).size();
    boolean isModule =
        Types.result(callee.type()).resolve() instanceof Type.App made
            && inference.constraints.isModuleMonad(made.function());
    Typed result =
        arguments.isEmpty() ? callee : apply(callee, function, arguments, expected, span);
    // The result of a call is never read, even if it is a register.
    if (read && arguments.isEmpty()) {
      result = inference.fields.readFor(result, expected, span);
    }
    if (!inference.tryUnify(expected, result.type(), span)) {

      if (isModule && arguments.size() > declared) {
        // The unknown monad has been taken for a function, so the types alone would puzzle.
        throw TypeFault.MODULE_ARGUMENTS
            .error(span)
            .withNote(
                describe(function)
                    + " takes "
                    + declared
                    + " argument(s), but is given "
                    + arguments.size());
      }
      throw inference.mismatches.explain(
          expected, result.type(), span, resultFault(function, arguments, expected, result.type()));
    }
    return result.core();
  }

  private static TypeFault resultFault(
      Expr function, List<Expr> arguments, Type expected, Type actual) {
    if (Types.parameters(actual).size() > Types.parameters(expected).size()) {
      return arguments.isEmpty() ? TypeFault.MISSING_ARGUMENTS : TypeFault.TOO_FEW_ARGUMENTS;
    }
    boolean implicit = function instanceof Expr.Variable variable && variable.name().library();
    return arguments.isEmpty() || implicit ? TypeFault.MISMATCH : TypeFault.RESULT_MISMATCH;
  }

  private Typed apply(Typed callee, Expr function, List<Expr> arguments, Type expected, Span span) {

    Typed applied = inference.fields.readFor(callee, PreludeTypes.VOID, span);
    List<Type> parameters = new ArrayList<>();
    Type result = applied.type().resolve();
    while (parameters.size() < arguments.size() && Types.isFunction(result)) {
      List<Type> parts = result.arguments();
      parameters.add(parts.get(0));
      result = parts.get(1);
    }
    // A function such as `vec` takes any number of arguments; a proviso says of which types.
    boolean isVariadic =
        parameters.size() < arguments.size() && result.resolve() instanceof Type.Meta;
    while (isVariadic && parameters.size() < arguments.size()) {
      Type parameter = inference.freshType();
      Type rest = inference.freshType();
      inference.unify(Types.function(parameter, rest), result, span);
      parameters.add(parameter);
      result = rest;
    }
    if (parameters.size() == arguments.size()) {
      // A mismatch is reported after the arguments have had their say.
      inference.tryUnify(expected, result, span);
    }
    List<Core> cores = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      if (i == parameters.size()) {
        parameters.add(inference.freshType());
        Type rest = inference.freshType();
        if (!inference.tryUnify(Types.function(parameters.get(i), rest), result, span)) {
          throw i == 0
              ? inference.error(TypeFault.NOT_A_FUNCTION, function.span(), result)
              : TypeFault.TOO_MANY_ARGUMENTS.error(span, describe(function), i, arguments.size());
        }
        result = rest;
      }
      if (isVariadic && i > 0) {
        inference.constraints.learn(parameters.get(i));
      }
      cores.add(inference.expressions.check(arguments.get(i), parameters.get(i)));
    }
    return new Typed(new Core.Apply(applied.core(), cores, span), result);
  }

  private static String describe(Expr function) {
    if (function instanceof Expr.Variable variable) {
      return "`" + variable.name().display() + "`";
    }
    return function instanceof Expr.Select select
        ? "`" + select.field().text() + "`"
        : "this function";
  }

  private boolean refersTo(Name name, String preludeName) {
    return name.text().equals(preludeName)
        && local(name) == null
        && global(name).name().isInPrelude();
  }

  private Typed lookUp(Name name) {
    Environment.Local local = local(name);
    if (local != null && local.fault() != null) {
      throw local.fault();
    } else if (local != null) {
      return inference.instantiate(new Core.Local(local.variable()), local.scheme(), name.span());
    }
    ValueDecl value = global(name);
    return inference.instantiate(
        new Core.Global(value.name(), name.span()), value.scheme(), name.span());
  }

  private Environment.@Nullable Local local(Name name) {
    return name.qualifier() == null ? inference.environment.find(name.text()) : null;
  }

  private ValueDecl global(Name name) {

    ValueDecl value = inference.scope.findValue(name);
    if (value != null) {
      return value;
    }
    throw unknown.computeIfAbsent(name.display(), unused -> unknown(name));
  }

  private CompileError unknown(Name name) {
    CompileError error = TypeFault.UNBOUND_VARIABLE.error(name.span(), name.display());
    Span later = name.qualifier() == null ? inference.blocks.laterDeclaration(name) : null;
    if (later != null) {
      return error.withNote(later, "it is declared later; move this above its first use");
    } else if (inference.environment.types().containsKey(name.display())) {
      return error.withNote(
          "it is a type variable; for its value, write `valueOf(" + name.text() + ")`");
    }
    return inference.scope.unknown().value(name, inference.environment.names());
  }
}
