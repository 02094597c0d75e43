package dev.gavel.frontend.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The type of a type. */
public sealed interface Kind {
  /** The kinds of types that take no arguments. */
  enum Base implements Kind {
    /** {@code *}: types that have values. */
    VALUE("*"),
    /** {@code #}: natural numbers. */
    NUMERIC("#"),
    /** {@code $}: strings. */
    STRING("$");

    private final String symbol;

    Base(String symbol) {
      this.symbol = symbol;
    }

    @Override
    public String toString() {
      return symbol;
    }
  }

  /** The kind of a type constructor that still needs an argument. */
  record Arrow(Kind parameter, Kind result) implements Kind {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Arrow that
          && parameter.equals(that.parameter)
          && result.equals(that.result);
    }

    @Override
    public int hashCode() {
      return 31 * parameter.hashCode() + result.hashCode();
    }

    @Override
    public String toString() {
      return (parameter instanceof Arrow ? "(" + parameter + ")" : parameter) + " -> " + result;
    }
  }

  /** Returns the kind that takes {@code parameters} in turn and gives {@code result}. */
  static Kind arrow(List<Kind> parameters, Kind result) {
    Kind kind = result;
    for (int i = parameters.size() - 1; i >= 0; i--) {
      kind = new Arrow(parameters.get(i), kind);
    }
    return kind;
  }

  /** The number of arguments that a type of this kind takes. */
  default int arity() {
    return this instanceof Arrow arrow ? 1 + arrow.result().arity() : 0;
  }
}
