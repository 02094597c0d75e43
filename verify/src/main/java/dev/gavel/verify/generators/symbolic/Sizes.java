package dev.gavel.verify.generators.symbolic;

import dev.gavel.frontend.symbols.InstanceDecl;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.NumericClass;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.TypeFunction;
import dev.gavel.frontend.types.Types;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.arithmetic.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns numeric types into terms, and provisos into facts. */
final class Sizes {
  private static final QualifiedName NUMERIC_ALIAS = QualifiedName.prelude("NumAlias");

  /** Instances of {@code Bits} are followed no deeper than this. */
  private static final int MAX_DEPTH = 40;

  private final Packages packages;
  private final Terms terms;
  private final Facts facts;
  private final Map<Type, Term> values = new HashMap<>();
  private final Map<Type, Term> widths = new HashMap<>();
  private final Map<Type, Map<Type, Term>> conditions = new HashMap<>();
  private int freshTypes;
  private int depth;

  Sizes(Packages packages, Terms terms, Facts facts) {
    this.packages = packages;
    this.terms = terms;
    this.facts = facts;
  }

  Type.Var fresh(String name, Kind kind) {
    return new Type.Var(name, Integer.MAX_VALUE - freshTypes++, kind);
  }

  /** Returns a numeric type that stands for {@code value}. */
  Type typeOf(Term value) {
    Type.Var variable = fresh(value.toString(), Kind.Base.NUMERIC);
    values.put(variable, value);
    return variable;
  }

  void bind(Type.Var variable, Term value) {
    values.put(variable, value);
  }

  Term valueOf(Type type) {
    Type resolved = type.resolve();
    Term value = values.get(resolved);
    if (value == null) {
      value = compute(resolved);
      values.put(resolved, value);
    }
    return value;
  }

  private Term compute(Type type) {
    if (type instanceof Type.Num number) {
      return terms.number(number.value());
    }
    TypeFunction function = TypeFunction.of(type);
    if (function == null) {
      return natural(type.toString());
    }
    return function == TypeFunction.SIZE_OF
        ? widthOf(type.arguments().get(0))
        : apply(function, type.arguments());
  }

  private Term apply(TypeFunction function, List<Type> arguments) {
    Term left = valueOf(arguments.get(0));
    Term right = valueOf(arguments.get(function.arity() - 1));
    return switch (function) {
      case ADD -> left.plus(right);
      case SUB -> left.minus(right);
      case MUL -> left.times(right);
      case DIV -> left.divideUp(right);
      case LOG -> left.log2();
      case EXP -> left.exp2();
      case MAX -> left.max(right);
      case MIN -> left.min(right);
      case SIZE_OF, STRING_CONCAT, NUMBER_TO_STRING -> natural(function.name());
    };
  }

  private Term natural(String name) {
    Term variable = facts.cast(terms.variable(name), Facts.Role.SUPPLIED);
    return facts.define(variable, variable.atLeast(0));
  }

  /** Returns the parts of a type that may have no value, each with when it has one. */
  Map<Type, Term> conditionsOf(Type type) {
    if (!(type.resolve() instanceof Type.App app)) {
      return Map.of();
    }
    Map<Type, Term> found = conditions.get(app);
    if (found == null) {
      found = new LinkedHashMap<>(conditionsOf(app.function()));
      found.putAll(conditionsOf(app.argument()));
      TypeFunction function = TypeFunction.of(app);
      Term condition = function == null ? terms.truth(true) : domain(function, app.arguments());
      if (!condition.isTrue()) {
        found.put(app, condition);
      }
      conditions.put(app, found);
    }
    return found;
  }

  private Term domain(TypeFunction function, List<Type> arguments) {
    if (function == TypeFunction.SUB) {
      return valueOf(arguments.get(0)).atLeast(valueOf(arguments.get(1)));
    }
    boolean refusesZero =
        (function == TypeFunction.DIV || function == TypeFunction.LOG)
            && function.evaluate(BigInteger.ZERO, BigInteger.ZERO) == null;
    return refusesZero
        ? valueOf(arguments.get(function.arity() - 1)).atLeast(1)
        : terms.truth(true);
  }

  /** Returns {@code SizeOf#(type)}. */
  Term widthOf(Type type) {
    Term width = knownWidthOf(type);
    if (width == null) {
      width = natural("SizeOf#(" + type + ")");
      widths.put(type.resolve(), width);
    }
    return width;
  }

  /** Returns null unless a proviso or the one matching instance of {@code Bits} gives the width. */
  @Nullable Term knownWidthOf(Type type) {
    Type resolved = type.resolve();
    Term width = widths.get(resolved);
    if (width != null || !(resolved.head() instanceof Type.Con) || depth > MAX_DEPTH) {
      return width;
    }
    InstanceDecl only = null;
    for (InstanceDecl instance : packages.instances(Predicate.BITS)) {
      if (instance.head().arguments().get(0).head().equals(resolved.head())) {
        if (only != null) {
          return null;
        }
        only = instance;
      }
    }
    Map<Type.Var, Type> bindings = new HashMap<>();
    if (only == null || !TypeMatcher.match(only.head().arguments().get(0), resolved, bindings)) {
      return null;
    }
    only.variables().forEach(v -> bindings.computeIfAbsent(v, w -> fresh(w.name(), w.kind())));
    depth++;
    solve(only.provisos().stream().map(p -> p.substitute(bindings)).toList());
    width = valueOf(Types.substitute(only.head().arguments().get(1), bindings));
    depth--;
    widths.put(resolved, width);
    return width;
  }

  /** Takes provisos as facts. A variable that they determine becomes the term that they give. */
  void solve(List<Predicate> provisos) {
    List<Predicate> all = new ArrayList<>();
    provisos.forEach(proviso -> addWithSuperclasses(proviso, all));
    List<Predicate> waiting = new ArrayList<>(all);
    boolean hasProgressed = true;
    while (hasProgressed) {
      hasProgressed = waiting.removeIf(this::determine);
    }
    all.forEach(proviso -> facts.assume(meaningOf(proviso)));
  }

  private void addWithSuperclasses(Predicate proviso, List<Predicate> into) {
    if (!into.contains(proviso)) {
      into.add(proviso);
      TypeDecl.TypeClass typeClass = packages.typeClass(proviso.className());
      Map<Type.Var, Type> bindings = Types.bind(typeClass.parameters(), proviso.arguments());
      for (Predicate superclass : typeClass.superclasses()) {
        addWithSuperclasses(superclass.substitute(bindings), into);
      }
    }
  }

  /** Binds a variable if the proviso gives it a value from others, and says whether it did. */
  private boolean determine(Predicate proviso) {
    List<Type> arguments = proviso.arguments();
    List<Type> open = arguments.stream().filter(type -> !isBound(type)).toList();
    if (open.size() != 1
        || !(open.get(0).resolve() instanceof Type.Var variable)
        || variable.kind() != Kind.Base.NUMERIC) {
      return false;
    }
    int position = arguments.indexOf(open.get(0));
    NumericClass relation = NumericClass.named(proviso.className());
    TypeFunction function = relation == null ? null : relation.function();
    if (proviso.className().equals(Predicate.BITS)) {
      Term width = knownWidthOf(arguments.get(0));
      if (width != null) {
        bind(variable, width);
      }
      widths.put(arguments.get(0).resolve(), valueOf(variable));
    } else if (relation == NumericClass.EQUAL || proviso.className().equals(NUMERIC_ALIAS)) {
      bind(variable, valueOf(arguments.get(1 - position)));
    } else if (function != null && position == function.arity()) {
      bind(variable, apply(function, arguments));
    } else if (function == TypeFunction.ADD) {
      bind(variable, valueOf(arguments.get(2)).minus(valueOf(arguments.get(1 - position))));
      facts.assume(valueOf(variable).atLeast(0));
    } else {
      return false;
    }
    return true;
  }

  private boolean isBound(Type type) {
    Set<Type.Var> variables = new LinkedHashSet<>();
    Types.addVariables(type, variables);
    return variables.stream().allMatch(v -> v.kind() != Kind.Base.NUMERIC || values.containsKey(v));
  }

  /** Returns what a proviso says about numbers. */
  Term meaningOf(Predicate proviso) {
    List<Type> arguments = proviso.arguments();
    if (proviso.className().equals(Predicate.BITS)) {
      Term width = valueOf(arguments.get(1));
      Term known = knownWidthOf(arguments.get(0));
      widths.putIfAbsent(arguments.get(0).resolve(), width);
      return known == null ? terms.truth(true) : known.equalTo(width);
    }
    NumericClass relation = NumericClass.named(proviso.className());
    TypeFunction function = relation == null ? null : relation.function();
    if (function != null) {
      Term result = valueOf(arguments.get(function.arity()));
      return domain(function, arguments).and(apply(function, arguments).equalTo(result));
    }
    boolean isEquation = relation != null || proviso.className().equals(NUMERIC_ALIAS);
    return isEquation && arguments.get(0).kind() == Kind.Base.NUMERIC
        ? valueOf(arguments.get(0)).equalTo(valueOf(arguments.get(1)))
        : terms.truth(true);
  }
}
