package dev.gavel.frontend.solve;

import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.NumericClass;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes inference variables and solves equations between types, with undo.
 *
 * <p>Levels keep a local definition's quantified variables from escaping it: an inference variable
 * made outside {@link #enterLevel} cannot be solved to a type that mentions a quantified variable
 * made inside.
 */
public final class Unifier {
  private record Change(Type.Meta meta, int level) {}

  /** Two arguments at the same place in two uses of one synonym. */
  private record Hint(Type first, Type second) {}

  private final List<Hint> hints = new ArrayList<>();
  private final List<Change> trail = new ArrayList<>();
  private final Map<Type.Var, Integer> variableLevels = new HashMap<>();
  private int nextId = 1;
  private int level;

  public Type.Meta fresh(Kind kind) {
    return fresh(kind, "", level);
  }

  Type.Meta fresh(Kind kind, String hint, int atLevel) {
    return new Type.Meta(nextId++, kind, hint, atLevel);
  }

  /** Returns an inference variable for each quantified one, to instantiate a scheme with. */
  public List<Type> freshFor(List<Type.Var> variables) {
    List<Type> metas = new ArrayList<>(variables.size());
    for (Type.Var variable : variables) {
      metas.add(fresh(variable.kind(), variable.name(), level));
    }
    return metas;
  }

  /** Returns a quantified variable of the current level that is unlike every other. */
  public Type.Var freshVariable(String name, Kind kind) {
    Type.Var variable = new Type.Var(name, nextId++, kind);
    variableLevels.put(variable, level);
    return variable;
  }

  public int level() {
    return level;
  }

  public void enterLevel() {
    level++;
  }

  public void leaveLevel() {
    level--;
  }

  /** Names the present state, for {@link #rollback}. It grows whenever a variable is solved. */
  public int mark() {
    return trail.size();
  }

  /** Returns the variables that have been solved since {@code mark}, some perhaps twice. */
  public List<Type.Meta> solvedSince(int mark) {
    List<Type.Meta> solved = new ArrayList<>();
    for (Change change : trail.subList(mark, trail.size())) {
      if (change.meta().solution() != null) {
        solved.add(change.meta());
      }
    }
    return solved;
  }

  /** Undoes everything solved since {@code mark}. */
  public void rollback(int mark) {
    while (trail.size() > mark) {
      Change change = trail.remove(trail.size() - 1);
      change.meta().set(null, change.level());
    }
  }

  /**
   * Makes two types equal, or returns false and changes nothing.
   *
   * @param deferred receives, as {@link NumericClass#EQUAL} predicates for the solver, the
   *     equations that take arithmetic or provisos to decide
   */
  public boolean unify(Type first, Type second, List<Predicate> deferred) {
    int mark = mark();
    int deferredCount = deferred.size();
    int hintCount = hints.size();
    if (equate(first, second, deferred)) {
      return true;
    }
    rollback(mark);
    deferred.subList(deferredCount, deferred.size()).clear();
    hints.subList(hintCount, hints.size()).clear();
    return false;
  }

  /** Whether {@link #unify} would succeed. Changes nothing. */
  public boolean canUnify(Type first, Type second) {
    int mark = mark();
    int hintCount = hints.size();
    boolean unifies = equate(first, second, new ArrayList<>());
    rollback(mark);
    hints.subList(hintCount, hints.size()).clear();
    return unifies;
  }

  /**
   * Makes the arguments of equal {@link Type.Alias}es equal too, wherever that is possible. Nothing
   * demands this, so it is a last resort. Returns whether it solved a variable.
   */
  public boolean applyHints() {
    int mark = mark();
    // Following a hint can add more.
    for (int i = 0; i < hints.size(); i++) {
      unify(hints.get(i).first(), hints.get(i).second(), new ArrayList<>());
    }
    hints.clear();
    return mark() != mark;
  }

  private boolean equate(Type first, Type second, List<Predicate> deferred) {
    Type left = first.followMetas();
    Type right = second.followMetas();
    if (Types.isSameObject(left, right)) {
      return true;
    }
    if (left instanceof Type.Alias || right instanceof Type.Alias) {
      return equateAliased(left, right, deferred);
    }
    Kind kind = left.kind();
    if (!kind.equals(right.kind())) {
      return false;
    }
    if (kind == Kind.Base.NUMERIC || kind == Kind.Base.STRING) {
      return equateComputed(Types.zonk(left), Types.zonk(right), deferred);
    }
    if (Types.isAssociated(left) || Types.isAssociated(right)) {
      if (!Types.zonk(left).equals(Types.zonk(right))) {
        deferred.add(NumericClass.EQUAL.of(left, right));
      }
      return true;
    }
    if (left instanceof Type.Meta || right instanceof Type.Meta) {
      return bindEither(left, right);
    }
    if (left instanceof Type.App leftApp && right instanceof Type.App rightApp) {
      return equate(leftApp.function(), rightApp.function(), deferred)
          && equate(leftApp.argument(), rightApp.argument(), deferred);
    }
    return left.equals(right);
  }

  private boolean equateAliased(Type left, Type right, List<Predicate> deferred) {
    if (left instanceof Type.Alias first
        && right instanceof Type.Alias second
        && first.synonym().equals(second.synonym())) {
      for (int i = 0; i < first.written().size(); i++) {
        hints.add(new Hint(first.written().get(i), second.written().get(i)));
      }
    }
    boolean isPlain =
        left.kind().equals(right.kind()) && !Types.isAssociated(left) && !Types.isAssociated(right);
    return (isPlain && bindEither(left, right))
        || equate(left.resolve(), right.resolve(), deferred);
  }

  private boolean equateComputed(Type left, Type right, List<Predicate> deferred) {
    if (left.equals(right) || bindEither(left, right)) {
      return true;
    }
    if (isConstant(left) && isConstant(right)) {
      return false;
    }
    deferred.add(NumericClass.EQUAL.of(left, right));
    return true;
  }

  private static boolean isConstant(Type type) {
    return type instanceof Type.Num || type instanceof Type.Str;
  }

  private boolean bindEither(Type left, Type right) {
    if (left instanceof Type.Meta first && right instanceof Type.Meta second) {
      // The older variable survives: its name is more likely to mean something to the reader.
      return first.id() > second.id() ? bind(first, second) : bind(second, first);
    }
    if (left instanceof Type.Meta meta) {
      return bind(meta, right);
    }
    return right instanceof Type.Meta meta && bind(meta, left);
  }

  /** Solves one variable, unless it would contain itself or let a quantified variable escape. */
  boolean bind(Type.Meta meta, Type type) {
    int mark = mark();
    if (!admit(meta, type)) {
      rollback(mark);
      // The obstacle may be only in what an alias remembers.
      Type bare = Types.zonk(type);
      return !bare.equals(type) && bind(meta, bare);
    }
    trail.add(new Change(meta, meta.level()));
    meta.set(type, meta.level());
    return true;
  }

  /** Solves one variable whatever its level, in order to quantify it. */
  void force(Type.Meta meta, Type.Var variable) {
    trail.add(new Change(meta, meta.level()));
    meta.set(variable, meta.level());
  }

  /** Returns the level at which a quantified variable was made, and 0 for any other type. */
  int levelOf(Type type) {
    return type instanceof Type.Var variable ? variableLevels.getOrDefault(variable, 0) : 0;
  }

  private boolean admit(Type.Meta meta, Type type) {
    Type resolved = type.followMetas();
    if (resolved instanceof Type.Alias alias) {
      return admit(meta, alias.expansion()) && admit(meta, Types.tuple(alias.written()));
    }
    if (resolved instanceof Type.App app) {
      return admit(meta, app.function()) && admit(meta, app.argument());
    }
    if (resolved instanceof Type.Meta inner) {
      if (inner.level() > meta.level()) {
        trail.add(new Change(inner, inner.level()));
        inner.set(null, meta.level());
      }
      return !inner.equals(meta);
    }
    return !(resolved instanceof Type.Var variable)
        || variableLevels.getOrDefault(variable, 0) <= meta.level();
  }
}
