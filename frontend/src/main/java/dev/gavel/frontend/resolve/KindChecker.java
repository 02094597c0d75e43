package dev.gavel.frontend.resolve;

import dev.gavel.frontend.symbols.Scope;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.syntax.Name;
import dev.gavel.frontend.syntax.Proviso;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Notation;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.DeclarationFault;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Infers the kinds of the type variables in written types, and reports ill-formed types. */
public final class KindChecker {
  /** A type or class of this package whose kind is still being inferred. */
  public record Pending(List<KindTerm> parameters, KindTerm result, boolean isClass) {
    public KindTerm kind() {
      KindTerm kind = result;
      for (int i = parameters.size() - 1; i >= 0; i--) {
        kind = KindTerm.arrow(parameters.get(i), kind);
      }
      return kind;
    }
  }

  private final Scope scope;
  private final Map<String, Pending> pending;
  private final Map<String, Type> inScope;
  private final Map<String, KindTerm> introduced = new LinkedHashMap<>();
  private final boolean mayIntroduce;

  /**
   * Makes a checker for the parts of one signature.
   *
   * @param mayIntroduce whether a variable that is not in scope is a new one rather than an error
   */
  public KindChecker(
      Scope scope, Map<String, Pending> pending, Map<String, Type> inScope, boolean mayIntroduce) {
    this.scope = scope;
    this.pending = pending;
    this.inScope = inScope;
    this.mayIntroduce = mayIntroduce;
  }

  /** Brings a declaration's parameter into scope. */
  public void declare(String variable, KindTerm kind) {
    introduced.put(variable, kind);
  }

  /** The variables that were not in scope at first, in order of appearance. */
  Map<String, KindTerm> introduced() {
    return introduced;
  }

  public void checkValueType(TypeExpr type) {
    check(type, KindTerm.of(Kind.Base.VALUE));
  }

  public void check(TypeExpr type, KindTerm expected) {
    KindTerm actual = infer(type);
    if (!actual.unify(expected)) {
      throw mismatch(type, actual, expected);
    }
  }

  public void check(Proviso proviso) {
    List<KindTerm> parameters = classParameters(proviso.typeclass());
    List<TypeExpr> arguments = proviso.arguments();
    if (parameters.size() != arguments.size()) {
      throw DeclarationFault.CLASS_ARITY.error(
          proviso.span(), proviso.typeclass().display(), parameters.size(), arguments.size());
    }
    for (int i = 0; i < arguments.size(); i++) {
      check(arguments.get(i), parameters.get(i));
    }
  }

  private KindTerm infer(TypeExpr type) {
    if (type instanceof TypeExpr.Constructor constructor) {
      return constructorKind(constructor.name());
    }
    if (type instanceof TypeExpr.Variable variable) {
      return variableKind(variable);
    }
    if (type instanceof TypeExpr.Apply apply) {
      return applicationKind(apply);
    }
    if (type instanceof TypeExpr.Function function) {
      checkValueType(function.parameter());
      checkValueType(function.result());
      return KindTerm.of(Kind.Base.VALUE);
    }
    return KindTerm.of(type instanceof TypeExpr.Numeral ? Kind.Base.NUMERIC : Kind.Base.STRING);
  }

  private KindTerm applicationKind(TypeExpr.Apply apply) {
    KindTerm headKind = infer(apply.head());
    KindTerm kind = headKind;
    for (TypeExpr argument : apply.arguments()) {
      KindTerm parameter = KindTerm.unknown();
      KindTerm result = KindTerm.unknown();
      if (!kind.unify(KindTerm.arrow(parameter, result))) {
        DeclarationFault fault = DeclarationFault.TOO_MANY_ARGUMENTS;
        if (!headKind.isArrow()) {
          fault =
              headKind.base() == Kind.Base.VALUE
                  ? DeclarationFault.TAKES_NO_ARGUMENTS
                  : DeclarationFault.NUMBER_APPLIED;
        }
        throw fault.error(apply.span(), display(apply.head()));
      }
      check(argument, parameter);
      kind = result;
    }
    return kind;
  }

  private KindTerm variableKind(TypeExpr.Variable variable) {
    KindTerm kind = introduced.get(variable.name());
    if (kind != null) {
      return kind;
    }
    Type bound = inScope.get(variable.name());
    if (bound != null) {
      return KindTerm.of(bound.kind());
    }
    if (!mayIntroduce) {
      List<String> variables = new ArrayList<>(inScope.keySet());
      variables.addAll(introduced.keySet());
      CompileError error =
          DeclarationFault.UNKNOWN_TYPE_VARIABLE.error(variable.span(), variable.name());
      throw scope.unknown().typeVariable(error, variable.name(), variables);
    }
    kind = KindTerm.unknown();
    introduced.put(variable.name(), kind);
    return kind;
  }

  private KindTerm constructorKind(Name name) {
    Pending own = findPending(name);
    TypeDecl declared = own == null ? scope.findType(name) : null;
    if (own != null ? own.isClass() : declared instanceof TypeDecl.TypeClass) {
      throw DeclarationFault.CLASS_AS_TYPE.error(name.span(), name.display());
    }
    if (own != null) {
      return own.kind();
    }
    if (declared == null) {
      throw unknown(DeclarationFault.UNKNOWN_TYPE, name);
    }
    return KindTerm.of(declared.constructor().kind());
  }

  private List<KindTerm> classParameters(Name name) {
    Pending own = findPending(name);
    if (own != null && own.isClass()) {
      return own.parameters();
    }
    if (own != null || !(scope.findType(name) instanceof TypeDecl.TypeClass typeClass)) {
      throw unknown(DeclarationFault.UNKNOWN_CLASS, name);
    }
    List<KindTerm> parameters = new ArrayList<>();
    for (Type.Var parameter : typeClass.parameters()) {
      parameters.add(KindTerm.of(parameter.kind()));
    }
    return parameters;
  }

  private CompileError unknown(DeclarationFault fault, Name name) {
    return scope.unknown().type(fault.error(name.span(), name.display()), name, pending.keySet());
  }

  private @Nullable Pending findPending(Name name) {
    boolean mayBeOwn = name.qualifier() == null || scope.packageName().equals(name.qualifier());
    return mayBeOwn ? pending.get(name.text()) : null;
  }

  private static CompileError mismatch(TypeExpr type, KindTerm actual, KindTerm expected) {
    Kind.Base found = actual.base();
    Kind.Base needed = expected.base();
    if (found != null && needed != null) {
      return baseMismatch(found, needed).error(type.span(), display(type));
    }
    if (actual.arity() > expected.arity()) {
      TypeExpr head = type instanceof TypeExpr.Apply apply ? apply.head() : type;
      int given = type instanceof TypeExpr.Apply apply ? apply.arguments().size() : 0;
      int count = given + actual.arity() - expected.arity();
      String form =
          Notation.at(type.span()) == Notation.BSV
              ? "#(_" + ", _".repeat(count - 1) + ")"
              : " _".repeat(count);
      return DeclarationFault.TOO_FEW_ARGUMENTS
          .error(type.span(), display(head))
          .withNote("write it as `" + display(head) + form + "`, with a size or type for each `_`");
    }
    return DeclarationFault.KIND_MISMATCH.error(
        type.span(), display(type), actual.toKind(), expected.toKind());
  }

  private static DeclarationFault baseMismatch(Kind.Base found, Kind.Base needed) {
    return switch (needed) {
      case VALUE ->
          found == Kind.Base.NUMERIC
              ? DeclarationFault.NUMERIC_FOR_VALUE
              : DeclarationFault.STRING_FOR_VALUE;
      case NUMERIC ->
          found == Kind.Base.VALUE
              ? DeclarationFault.VALUE_FOR_NUMERIC
              : DeclarationFault.STRING_FOR_NUMERIC;
      case STRING ->
          found == Kind.Base.VALUE
              ? DeclarationFault.VALUE_FOR_STRING
              : DeclarationFault.NUMERIC_FOR_STRING;
    };
  }

  private static String display(TypeExpr type) {
    if (type instanceof TypeExpr.Constructor constructor) {
      return constructor.name().display();
    }
    if (type instanceof TypeExpr.Variable variable) {
      return variable.name();
    }
    if (type instanceof TypeExpr.Numeral numeral) {
      return numeral.value().toString();
    }
    if (type instanceof TypeExpr.Text text) {
      return '"' + text.value() + '"';
    }
    if (type instanceof TypeExpr.Function function) {
      return "function " + display(function.result()) + " f(" + display(function.parameter()) + ")";
    }
    TypeExpr.Apply apply = (TypeExpr.Apply) type;
    StringJoiner text = new StringJoiner(", ", display(apply.head()) + "#(", ")");
    for (TypeExpr argument : apply.arguments()) {
      text.add(display(argument));
    }
    return text.toString();
  }
}
