package dev.gavel.verify.generators.replay;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Statement;
import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes the core of one module, statement by statement. */
final class CoreBuilder {
  final Packages packages;
  final GroundSolver solver;
  private final List<Statement> statements = new ArrayList<>();
  private int variables;

  CoreBuilder(Packages packages, GroundSolver solver) {
    this.packages = packages;
    this.solver = solver;
  }

  static Core apply(Core function, Core... arguments) {
    return Core.apply(function, List.of(arguments), Span.NONE);
  }

  static boolean isNamed(Type type, String name) {
    QualifiedName head = type.headName();
    return head != null
        && head.name().equals(name)
        && (head.isInPrelude() || head.packageName().equals(name));
  }

  /** The last argument of a type: what a module, action, list or vector holds. */
  static Type contents(Type type) {
    return type.arguments().get(type.arguments().size() - 1);
  }

  /** Calls a function of the Prelude that has no provisos and does not look at its types. */
  Core call(String name, Core... arguments) {
    return callAt(Types.number(0), name, arguments);
  }

  /** Likewise, with {@code size} for each numeric type. */
  Core callAt(Type size, String name, Core... arguments) {
    QualifiedName function = QualifiedName.prelude(name);
    List<Type> types = new ArrayList<>();
    for (Type.Var variable : packages.value(function).scheme().variables()) {
      types.add(variable.kind() == Kind.Base.NUMERIC ? size : PreludeTypes.VOID);
    }
    return apply(Core.applyTypes(new Core.Global(function, Span.NONE), types), arguments);
  }

  Variable variable() {
    return new Variable(variables++, "$replay");
  }

  Core lambda(UnaryOperator<Core> body) {
    Variable parameter = variable();
    return new Core.Lambda(List.of(parameter), body.apply(new Core.Local(parameter)));
  }

  /** Returns null for a field that is polymorphic. */
  @Nullable Type fieldType(TypeDecl.Struct struct, int index, Type type) {
    Scheme scheme = struct.schemeOf(struct.fields().get(index), type);
    return scheme.isMonomorphic() ? solver.normalize(scheme.type()) : null;
  }

  /** Adds an instance, and returns its interface. */
  Core instantiate(String name, Core module, Type provided) {
    Variable instance = variable();
    Core named =
        call("primModuleNamed", new Core.Position(Span.NONE), new Core.StringLiteral(name), module);
    statements.add(new Statement.Bind(instance, provided, named, Span.NONE));
    return new Core.Local(instance);
  }

  void addRules(Core rules) {
    statements.add(
        new Statement.Bind(variable(), PreludeTypes.VOID, call("primAddRules", rules), Span.NONE));
  }

  void addRule(Core body) {
    Core always = new Core.Construct(PreludeTypes.BOOL, 1, "True", Core.unit(PreludeTypes.VOID));
    Core name = new Core.StringLiteral("use" + statements.size());
    addRules(call("primRule", new Core.Position(Span.NONE), name, always, body));
  }

  Core finish(Type empty) {
    return new Core.Do(
        PreludeTypes.MODULE,
        new Core.Global(QualifiedName.prelude("primModuleBind"), Span.NONE),
        List.copyOf(statements),
        call("primModuleReturn", call("primEmpty")),
        empty,
        Span.NONE);
  }
}
