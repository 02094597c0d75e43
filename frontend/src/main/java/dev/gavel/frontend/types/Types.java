package dev.gavel.frontend.types;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Building, taking apart and rewriting types. */
public final class Types {
  private static final int MOST_PARTS = 200_000;

  private Types() {}

  public static Type number(long value) {
    return new Type.Num(BigInteger.valueOf(value));
  }

  public static Type apply(Type function, Type... arguments) {
    return apply(function, Arrays.asList(arguments));
  }

  public static Type apply(Type function, List<? extends Type> arguments) {
    Type type = function;
    for (Type argument : arguments) {
      type = new Type.App(type, argument);
    }
    return type;
  }

  public static Type function(Type parameter, Type result) {
    return new Type.App(new Type.App(PreludeTypes.FUNCTION, parameter), result);
  }

  public static Type function(List<? extends Type> parameters, Type result) {
    Type type = result;
    for (int i = parameters.size() - 1; i >= 0; i--) {
      type = function(parameters.get(i), type);
    }
    return type;
  }

  public static boolean isFunction(Type type) {
    return type.resolve() instanceof Type.App outer
        && outer.function().resolve() instanceof Type.App inner
        && PreludeTypes.FUNCTION.equals(inner.function().resolve());
  }

  /** Whether {@code type} is a full application of a class's associated type. */
  public static boolean isAssociated(Type type) {
    return type.head() instanceof Type.Con con
        && con.associatedArity() > 0
        && type.arguments().size() == con.associatedArity();
  }

  /** Whether a zonked type mentions an associated type. */
  public static boolean hasAssociatedType(Type type) {
    return type instanceof Type.App app
        ? hasAssociatedType(app.argument()) || hasAssociatedType(app.function())
        : type instanceof Type.Con con && con.associatedArity() > 0;
  }

  /** Returns every curried parameter of a function type; none for any other type. */
  public static List<Type> parameters(Type type) {
    List<Type> parameters = new ArrayList<>();
    for (Type rest = type; isFunction(rest); rest = rest.arguments().get(1)) {
      parameters.add(rest.arguments().get(0));
    }
    return parameters;
  }

  /** Returns what is left of a type after all its {@link #parameters}. */
  public static Type result(Type type) {
    Type rest = type.followMetas();
    while (isFunction(rest)) {
      rest = rest.arguments().get(1);
    }
    return rest;
  }

  /** Returns nested pairs; void for no elements, and the element itself for one. */
  public static Type tuple(List<? extends Type> elements) {
    if (elements.isEmpty()) {
      return PreludeTypes.VOID;
    }
    Type type = elements.get(elements.size() - 1);
    for (int i = elements.size() - 2; i >= 0; i--) {
      type = apply(PreludeTypes.PAIR, elements.get(i), type);
    }
    return type;
  }

  /** Replaces solved inference variables and aliases throughout, and folds constant arithmetic. */
  public static Type zonk(Type type) {
    Type resolved = type.resolve();
    return resolved instanceof Type.App app
        ? rebuilt(app, zonk(app.function()), zonk(app.argument()))
        : resolved;
  }

  public static List<Type> zonk(List<? extends Type> types) {
    List<Type> result = new ArrayList<>(types.size());
    for (Type type : types) {
      result.add(zonk(type));
    }
    return result;
  }

  /** Applies {@code function} and folds the result; gives {@code old} itself if nothing changed. */
  public static Type rebuilt(Type.App old, Type function, Type argument) {
    boolean unchanged =
        isSameObject(function, old.function()) && isSameObject(argument, old.argument());
    return TypeFunction.fold(unchanged ? old : new Type.App(function, argument));
  }

  /** Replaces variables, all at once. Also does what {@link #zonk} does, but keeps aliases. */
  public static Type substitute(Type type, Map<Type.Var, ? extends Type> replacements) {
    Type resolved = type.followMetas();
    if (resolved instanceof Type.Alias alias) {
      return new Type.Alias(
          alias.synonym(),
          substitute(alias.written(), replacements),
          substitute(alias.expansion(), replacements));
    }
    if (resolved instanceof Type.Var variable) {
      Type replacement = replacements.get(variable);
      return replacement == null ? variable : replacement;
    }
    if (resolved instanceof Type.App app) {
      return rebuilt(
          app, substitute(app.function(), replacements), substitute(app.argument(), replacements));
    }
    return resolved;
  }

  public static List<Type> substitute(
      List<? extends Type> types, Map<Type.Var, ? extends Type> replacements) {
    List<Type> result = new ArrayList<>(types.size());
    for (Type type : types) {
      result.add(substitute(type, replacements));
    }
    return result;
  }

  /** Whether a type, written out, would be too long to work with. Takes bounded time. */
  public static boolean isHuge(Type type) {
    return partsLeft(type, MOST_PARTS) < 0;
  }

  private static int partsLeft(Type type, int budget) {
    return budget >= 0 && type.resolve() instanceof Type.App app
        ? partsLeft(app.argument(), partsLeft(app.function(), budget - 1))
        : budget - 1;
  }

  /** A quick test that implies equality, for keeping types shared. */
  @SuppressWarnings("ReferenceEquality")
  public static boolean isSameObject(Type first, Type second) {
    return first == second;
  }

  /** Pairs each variable with the type at its position. */
  public static Map<Type.Var, Type> bind(List<Type.Var> variables, List<? extends Type> types) {
    Map<Type.Var, Type> bindings = new LinkedHashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      bindings.put(variables.get(i), types.get(i));
    }
    return bindings;
  }

  /** Adds the quantified variables of a type, left to right. */
  public static void addVariables(Type type, Set<Type.Var> into) {
    Type resolved = type.resolve();
    if (resolved instanceof Type.Var variable) {
      into.add(variable);
    } else if (resolved instanceof Type.App app) {
      addVariables(app.function(), into);
      addVariables(app.argument(), into);
    }
  }

  /** Adds the unsolved inference variables of a type, left to right. */
  public static void addMetas(Type type, Set<Type.Meta> into) {
    Type resolved = type.resolve();
    if (resolved instanceof Type.Meta meta) {
      into.add(meta);
    } else if (resolved instanceof Type.App app) {
      addMetas(app.function(), into);
      addMetas(app.argument(), into);
    }
  }

  public static boolean hasMetas(Type type) {
    Type resolved = type.resolve();
    return resolved instanceof Type.App app
        ? hasMetas(app.argument()) || hasMetas(app.function())
        : resolved instanceof Type.Meta;
  }

  /** Whether a type has no variables of either sort. */
  public static boolean isGround(Type type) {
    Type resolved = type.resolve();
    return resolved instanceof Type.App app
        ? isGround(app.argument()) && isGround(app.function())
        : !(resolved instanceof Type.Meta || resolved instanceof Type.Var);
  }

  /** Whether {@code variable}, of either sort, is a part of {@code type}. */
  public static boolean mentions(Type type, Type variable) {
    Type resolved = type.resolve();
    return resolved instanceof Type.App app
        ? mentions(app.argument(), variable) || mentions(app.function(), variable)
        : resolved.equals(variable);
  }
}
