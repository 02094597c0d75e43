package dev.gavel.frontend.resolve;

import dev.gavel.frontend.symbols.Scope;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.syntax.Name;
import dev.gavel.frontend.syntax.Proviso;
import dev.gavel.frontend.syntax.TypeExpr;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.TypeFunction;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.DeclarationFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Checks written types and converts them, expanding synonyms. Faults are thrown. The type variables
 * in scope are given as a map from their names to what they stand for.
 */
public final class TypeResolver {
  /**
   * The parts of one signature, which share their new variables.
   *
   * @param introduced what each variable that was not in scope stands for, in order of appearance
   */
  public record Resolved(
      List<Type> types, List<Predicate> provisos, Map<String, Type> introduced) {}

  private final Scope scope;

  public TypeResolver(Scope scope) {
    this.scope = scope;
  }

  /** The binder of top-level declarations. */
  public static Type.Var topLevelVariable(String name, Kind kind) {
    return new Type.Var(name, 0, kind);
  }

  /**
   * Converts one type.
   *
   * @param expected the kind it must have, or null for any
   * @param unbound makes the type for a variable that is not in scope; null if that is an error
   */
  public Type type(
      TypeExpr type,
      @Nullable Kind expected,
      Map<String, Type> inScope,
      @Nullable BiFunction<String, Kind, ? extends Type> unbound) {
    KindChecker kinds = new KindChecker(scope, Map.of(), inScope, unbound != null);
    kinds.check(type, expected == null ? KindTerm.unknown() : KindTerm.of(expected));
    return convert(type, extend(inScope, introduce(kinds, unbound)));
  }

  /** Converts a signature, quantifying the variables that are not in scope. */
  public Scheme scheme(
      TypeExpr type,
      List<Proviso> provisos,
      Map<String, Type> inScope,
      BiFunction<String, Kind, Type.Var> binder) {
    Resolved resolved = resolve(List.of(type), provisos, inScope, binder);
    Scheme all = Scheme.quantify(resolved.provisos(), resolved.types().get(0), List.of());
    List<Type.Var> variables = new ArrayList<>(all.variables());
    variables.retainAll(resolved.introduced().values());
    for (Type introduced : resolved.introduced().values()) {
      // A synonym may ignore its argument, and the body may still name that variable.
      if (introduced instanceof Type.Var variable && !variables.contains(variable)) {
        variables.add(variable);
      }
    }
    return new Scheme(variables, all.provisos(), all.type());
  }

  /** Converts value types and provisos together, as for a signature with parts left out. */
  public Resolved resolve(
      List<TypeExpr> types,
      List<Proviso> provisos,
      Map<String, Type> inScope,
      @Nullable BiFunction<String, Kind, ? extends Type> binder) {
    KindChecker kinds = new KindChecker(scope, Map.of(), inScope, binder != null);
    for (Proviso proviso : provisos) {
      kinds.check(proviso);
    }
    for (TypeExpr type : types) {
      kinds.checkValueType(type);
    }
    Map<String, Type> introduced = introduce(kinds, binder);
    Map<String, Type> variables = extend(inScope, introduced);
    List<Predicate> predicates = new ArrayList<>(provisos.size());
    for (Proviso proviso : provisos) {
      TypeDecl typeClass = Objects.requireNonNull(scope.findType(proviso.typeclass()));
      predicates.add(new Predicate(typeClass.name(), convert(proviso.arguments(), variables)));
    }
    return new Resolved(convert(types, variables), predicates, introduced);
  }

  private static Map<String, Type> introduce(
      KindChecker kinds, @Nullable BiFunction<String, Kind, ? extends Type> binder) {
    if (binder == null || kinds.introduced().isEmpty()) {
      return Map.of();
    }
    Map<String, Type> introduced = new LinkedHashMap<>();
    for (Map.Entry<String, KindTerm> entry : kinds.introduced().entrySet()) {
      introduced.put(entry.getKey(), binder.apply(entry.getKey(), entry.getValue().toKind()));
    }
    return introduced;
  }

  private static Map<String, Type> extend(Map<String, Type> inScope, Map<String, Type> introduced) {
    if (introduced.isEmpty()) {
      return inScope;
    }
    Map<String, Type> all = new HashMap<>(inScope);
    all.putAll(introduced);
    return all;
  }

  private List<Type> convert(List<TypeExpr> types, Map<String, Type> variables) {
    List<Type> converted = new ArrayList<>(types.size());
    for (TypeExpr type : types) {
      converted.add(convert(type, variables));
    }
    return converted;
  }

  private Type convert(TypeExpr type, Map<String, Type> variables) {
    if (type instanceof TypeExpr.Constructor constructor) {
      return named(constructor.name(), List.of(), variables, false);
    }
    if (type instanceof TypeExpr.Variable variable) {
      return Objects.requireNonNull(variables.get(variable.name()));
    }
    if (type instanceof TypeExpr.Numeral numeral) {
      return new Type.Num(numeral.value());
    }
    if (type instanceof TypeExpr.Text text) {
      return new Type.Str(text.value());
    }
    if (type instanceof TypeExpr.Function function) {
      return Types.function(
          convert(function.parameter(), variables), convert(function.result(), variables));
    }
    TypeExpr.Apply apply = (TypeExpr.Apply) type;
    return apply.head() instanceof TypeExpr.Constructor constructor
        ? named(constructor.name(), apply.arguments(), variables, false)
        : Types.apply(convert(apply.head(), variables), convert(apply.arguments(), variables));
  }

  /** A synonym may be short of arguments only where it is passed to one that supplies them. */
  private Type named(
      Name name, List<TypeExpr> written, Map<String, Type> variables, boolean isSynonymArgument) {
    TypeDecl declared = Objects.requireNonNull(scope.findType(name));
    boolean isSynonym = declared instanceof TypeDecl.Synonym;
    List<Type> arguments = new ArrayList<>(written.size());
    boolean passesSynonym = false;
    for (TypeExpr argument : written) {
      TypeExpr head = argument instanceof TypeExpr.Apply apply ? apply.head() : argument;
      List<TypeExpr> inner =
          argument instanceof TypeExpr.Apply apply ? apply.arguments() : List.of();
      Type converted =
          isSynonym && head instanceof TypeExpr.Constructor constructor
              ? named(constructor.name(), inner, variables, true)
              : convert(argument, variables);
      passesSynonym |=
          isSynonym && scope.packages().declarationOf(converted) instanceof TypeDecl.Synonym;
      arguments.add(converted);
    }
    if (isSynonymArgument && isSynonym && arguments.size() < declared.parameters().size()) {
      return Types.apply(declared.constructor(), arguments);
    }
    Type type = applied(declared, arguments, name.span());
    type = passesSynonym ? expandPassed(type, name.span()) : type;
    if (isSynonym
        && declared.span().isInUserSource()
        && type instanceof Type.App app
        && type.kind() == Kind.Base.VALUE) {
      // A copy, which messages can tell from the same type written in another way.
      type = new Type.App(app.function(), app.argument());
      scope.noteSpelling(type, Types.apply(declared.constructor(), arguments));
    }
    return type;
  }

  private Type expandPassed(Type type, Span span) {
    if (scope.packages().declarationOf(type) instanceof TypeDecl.Synonym synonym) {
      return expandPassed(applied(synonym, type.arguments(), span), span);
    }
    Type expanded = type.head();
    for (Type argument : type.arguments()) {
      expanded = new Type.App(expanded, expandPassed(argument, span));
    }
    return TypeFunction.fold(expanded);
  }

  private static boolean revealsParameters(TypeDecl.Synonym synonym) {
    for (Type.Var parameter : synonym.parameters()) {
      if (!reveals(synonym.body(), parameter)) {
        return false;
      }
    }
    return true;
  }

  private static boolean reveals(Type type, Type.Var parameter) {
    if (type.resolve() instanceof Type.App app) {
      return TypeFunction.of(app) == null
          && !Types.isAssociated(app)
          && (reveals(app.argument(), parameter) || reveals(app.function(), parameter));
    }
    return type.resolve().equals(parameter);
  }

  private static Type applied(TypeDecl declared, List<Type> arguments, Span span) {
    int arity = declared.parameters().size();
    boolean mustBeFull =
        declared instanceof TypeDecl.Synonym
            || declared instanceof TypeDecl.Associated
            || TypeFunction.named(declared.name()) != null;
    if (mustBeFull && arguments.size() < arity) {
      throw DeclarationFault.PARTIAL_SYNONYM.error(
          span, declared.name().name(), arity, arguments.size());
    }
    if (declared instanceof TypeDecl.Synonym synonym) {
      Type body = Types.substitute(synonym.body(), Types.bind(synonym.parameters(), arguments));
      if (Types.isHuge(body)) {
        throw DeclarationFault.TYPE_TOO_LARGE.error(span);
      }
      if (synonym.resultKind() == Kind.Base.VALUE && !revealsParameters(synonym)) {
        return new Type.Alias(synonym.name(), List.copyOf(arguments), body);
      }
      return Types.apply(body, arguments.subList(arity, arguments.size()));
    }
    return TypeFunction.fold(Types.apply(declared.constructor(), arguments));
  }
}
