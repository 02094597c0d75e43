package dev.gavel.frontend.types;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type. Synonyms are expanded before a type is made, though an {@link Alias} remembers some.
 * While a definition is being checked a type may hold {@link Meta} variables: call {@link #resolve}
 * before looking at its shape, and {@link Types#zonk} before comparing or storing it.
 */
public sealed interface Type {
  Kind kind();

  /**
   * A named type, or a {@link TypeFunction}. The name alone identifies it.
   *
   * @param associatedArity for a function that some class's instances define, how many arguments it
   *     takes; otherwise 0
   */
  record Con(QualifiedName name, Kind kind, int associatedArity) implements Type {
    public Con(QualifiedName name, Kind kind) {
      this(name, kind, 0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Con that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }

    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  /** A type applied to one argument: {@code Vector#(n, t)} is two of these. */
  record App(Type function, Type argument) implements Type {
    @Override
    public Kind kind() {
      return ((Kind.Arrow) function.kind()).result();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof App that
              && argument.equals(that.argument)
              && function.equals(that.function));
    }

    @Override
    public int hashCode() {
      return 31 * function.hashCode() + argument.hashCode();
    }

    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  /**
   * A quantified variable. Inside the definition that binds it, it is equal only to itself.
   *
   * @param id tells apart variables of one name; 0 in top-level declarations
   */
  record Var(String name, int id, Kind kind) implements Type {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Var that && id == that.id && name.equals(that.name);
    }

    @Override
    public int hashCode() {
      return 31 * name.hashCode() + id;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** A natural number. */
  record Num(BigInteger value) implements Type {
    @Override
    public Kind kind() {
      return Kind.Base.NUMERIC;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Num that && value.equals(that.value);
    }

    @Override
    public int hashCode() {
      return value.hashCode();
    }

    @Override
    public String toString() {
      return value.toString();
    }
  }

  /** A string used as a type. */
  record Str(String value) implements Type {
    @Override
    public Kind kind() {
      return Kind.Base.STRING;
    }

    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  /**
   * The expansion of a synonym that does not reveal all of the synonym's arguments, as {@code
   * Bit#(TLog#(n))} hides {@code n}. It is the same type as its expansion, and {@link #resolve} and
   * {@link Types#zonk} drop it; the unifier uses it to find variables that nothing else decides.
   */
  record Alias(QualifiedName synonym, List<Type> written, Type expansion) implements Type {
    @Override
    public Kind kind() {
      return expansion.kind();
    }

    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  /** A type that inference has yet to find. None is left in a compiled package. */
  final class Meta implements Type {
    private final int id;
    private final Kind kind;
    private final String hint;
    private int level;
    private @Nullable Type solution;

    /** Use {@code Unifier.fresh}, which numbers them. */
    public Meta(int id, Kind kind, String hint, int level) {
      this.id = id;
      this.kind = kind;
      this.hint = hint;
      this.level = level;
    }

    public int id() {
      return id;
    }

    @Override
    public Kind kind() {
      return kind;
    }

    /** The name of the quantified variable that this stands for, or an empty string. */
    public String hint() {
      return hint;
    }

    /** How deeply nested the outermost binding is whose type can mention this variable. */
    public int level() {
      return level;
    }

    public @Nullable Type solution() {
      return solution;
    }

    /** For the unifier alone, which records each change so that it can be undone. */
    public void set(@Nullable Type newSolution, int newLevel) {
      solution = newSolution;
      level = newLevel;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other;
    }

    @Override
    public int hashCode() {
      return id;
    }

    @Override
    public String toString() {
      return TypePrinter.print(this);
    }
  }

  /** Looks through solved inference variables and aliases at the top of this type. */
  default Type resolve() {
    Type type = followMetas();
    while (type instanceof Alias alias) {
      type = alias.expansion().followMetas();
    }
    return type;
  }

  /** Looks through solved inference variables, but stops at an alias. */
  default Type followMetas() {
    Type type = this;
    while (type instanceof Meta meta && meta.solution != null) {
      type = meta.solution;
    }
    return type;
  }

  /** Returns what is applied: {@code Vector} for {@code Vector#(n, t)}. Never an {@link App}. */
  default Type head() {
    Type type = resolve();
    while (type instanceof App app) {
      type = app.function().resolve();
    }
    return type;
  }

  /** Returns the name of {@link #head}, or null if that is not a constructor. */
  default @Nullable QualifiedName headName() {
    return head() instanceof Con con ? con.name() : null;
  }

  /** Returns what {@link #head} is applied to, in order. */
  default List<Type> arguments() {
    List<Type> arguments = new ArrayList<>(3);
    for (Type type = resolve(); type instanceof App app; type = app.function().resolve()) {
      arguments.add(0, app.argument().followMetas());
    }
    return arguments;
  }

  /** Whether the head of this type is {@code constructor}. */
  default boolean is(Con constructor) {
    return constructor.equals(head());
  }
}
