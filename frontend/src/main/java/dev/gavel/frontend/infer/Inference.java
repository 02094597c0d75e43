package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.resolve.TypeResolver;
import dev.gavel.frontend.solve.InstanceIndex;
import dev.gavel.frontend.solve.Solver;
import dev.gavel.frontend.solve.Unifier;
import dev.gavel.frontend.symbols.Scope;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.TypeFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;

/** The state of checking one top-level definition, and the checkers that share it. */
final class Inference {

  final Scope scope;
  final InstanceIndex instances;
  final Solver solver;
  final Unifier unifier;
  final TypeResolver resolver;
  final InferenceOptions options;
  final Diagnostics diagnostics;
  final Environment environment = new Environment();
  final Holes holes = new Holes();
  final Constraints constraints;
  final ProvisoErrors provisoErrors = new ProvisoErrors(this);
  final Mismatches mismatches = new Mismatches(this);
  final Recovery recovery = new Recovery(this);

  final PreludeCalls prelude = new PreludeCalls(this);
  final ExpressionChecker expressions = new ExpressionChecker(this);
  final LiteralChecker literals = new LiteralChecker(this);
  final CallChecker calls = new CallChecker(this);
  final ConstructorChecker constructors = new ConstructorChecker(this);
  final FieldChecker fields = new FieldChecker(this);
  final StructChecker structs = new StructChecker(this);
  final IndexChecker indices = new IndexChecker(this);
  final PatternChecker patterns = new PatternChecker(this);
  final BlockChecker blocks = new BlockChecker(this);
  final DefinitionChecker definitions = new DefinitionChecker(this);
  final TaskChecker tasks = new TaskChecker(this);

  private final List<Runnable> lastChecks = new ArrayList<>();
  private int variableCount;

  Inference(
      Scope scope, InstanceIndex instances, InferenceOptions options, Diagnostics diagnostics) {

    this.scope = scope;
    this.instances = instances;
    this.solver = new Solver(instances, new Unifier());
    this.unifier = solver.unifier();
    this.resolver = new TypeResolver(scope);
    this.options = options;
    this.diagnostics = diagnostics;
    this.constraints = new Constraints(solver, holes, provisoErrors);
  }

  Variable newVariable(String name) {
    return new Variable(variableCount++, name);
  }

  Type freshType() {
    return unifier.fresh(Kind.Base.VALUE);
  }

  Type freshSize() {
    return unifier.fresh(Kind.Base.NUMERIC);
  }

  /** Applies a declared type to unknown arguments. */
  Type freshInstance(TypeDecl declaration) {
    return Types.apply(declaration.constructor(), unifier.freshFor(declaration.parameters()));
  }

  /** Converts a written type, all of whose variables must be in scope. */
  Type writtenType(TypeExpr written) {
    Type type = resolver.type(written, Kind.Base.VALUE, environment.types(), null);
    definitions.requireMeaning(type, written.span());
    return type;
  }

  /** Gives a polymorphic value unknown types, and the dictionaries that its provisos want. */
  Typed instantiate(Core value, Scheme scheme, Span span) {
    if (scheme.isMonomorphic()) {
      return new Typed(value, scheme.type());
    }
    List<Type> types = unifier.freshFor(scheme.variables());
    Scheme instance = scheme.instantiate(types);
    List<Core> dictionaries = new ArrayList<>();
    for (Predicate proviso : instance.provisos()) {
      Core dictionary = constraints.want(proviso, span);
      if (!proviso.isNumeric()) {
        dictionaries.add(dictionary);
      }
    }
    return new Typed(
        Core.apply(Core.applyTypes(value, types), dictionaries, span), instance.type());
  }

  /** Makes the types equal, or returns false and changes nothing. */
  boolean tryUnify(Type expected, Type actual, Span span) {
    List<Predicate> equations = new ArrayList<>();
    if (!unifier.unify(expected, actual, equations)) {
      return false;
    }
    for (Predicate equation : equations) {
      constraints.want(equation, span);
    }
    return true;
  }

  void unify(Type expected, Type actual, Span span) {
    unify(expected, actual, span, TypeFault.MISMATCH);
  }

  /** Makes the types equal, or throws {@code fault}, whose message takes the two of them. */
  void unify(Type expected, Type actual, Span span, TypeFault fault) {
    if (!tryUnify(expected, actual, span)) {
      throw mismatches.explain(expected, actual, span, fault);
    }
  }

  /** An error whose message has types or provisos among its {@code arguments}. */
  CompileError error(TypeFault fault, Span span, Object... arguments) {
    return new Wording(this, span, arguments).fill(fault, span, arguments);
  }

  /** Puts off a check until every type is known. After an error it is not run. */
  void afterwards(Runnable check) {
    lastChecks.add(check);
  }

  /** Settles every open question, and returns {@code core} with the answers filled in. */
  Core finish(Core core, Span span) {
    constraints.finish(recovery.firstError() != null).forEach(recovery::report);
    CompileError first = recovery.firstError();
    if (first != null) {
      throw first;
    }
    Core finished = new Finisher(holes, scope.packages(), span).finish(core);
    lastChecks.forEach(Runnable::run);
    return finished;
  }
}
