package dev.gavel.regress.random;

import java.util.List;

/** A Bluespec type that has bits. Numbers have a width, and containers have members. */
record Type(Kind kind, int width, List<Type> members) {
  static final Type BOOL = new Type(Kind.BOOL, 1, List.of());
  static final int VECTOR_LENGTH = 2;

  /** Mostly narrow, so that values are often equal; and either side of a machine word. */
  private static final List<Integer> WIDTHS =
      List.of(0, 1, 2, 2, 3, 3, 4, 4, 5, 8, 8, 13, 32, 33, 65);

  enum Kind {
    BIT("Bit"),
    UINT("UInt"),
    INT("Int"),
    BOOL("Bool"),
    MAYBE("Maybe"),
    EITHER("Either"),
    PAIR("Tuple2"),
    VECTOR("Vector");

    private final String spelling;

    Kind(String spelling) {
      this.spelling = spelling;
    }
  }

  static Type bit(int width) {
    return new Type(Kind.BIT, width, List.of());
  }

  static Type number(Dice dice) {
    return number(dice, dice.pick(WIDTHS));
  }

  static Type number(Dice dice, int width) {
    return new Type(dice.pick(List.of(Kind.BIT, Kind.UINT, Kind.INT)), width, List.of());
  }

  static Type any(Dice dice) {
    return switch (dice.below(16)) {
      case 0, 1 -> BOOL;
      case 2 -> new Type(Kind.MAYBE, 0, List.of(number(dice)));
      case 3 ->
          new Type(
              dice.pick(List.of(Kind.EITHER, Kind.PAIR)), 0, List.of(number(dice), number(dice)));
      case 4 -> new Type(dice.pick(List.of(Kind.MAYBE, Kind.VECTOR)), 0, List.of(number(dice)));
      default -> number(dice);
    };
  }

  boolean isNumber() {
    return kind.compareTo(Kind.BOOL) < 0;
  }

  @Override
  public String toString() {
    if (kind == Kind.BOOL) {
      return kind.spelling;
    }
    String inner = String.join(", ", members.stream().map(Type::toString).toList());
    String length = kind == Kind.VECTOR ? VECTOR_LENGTH + ", " : "";
    return kind.spelling + "#(" + (isNumber() ? String.valueOf(width) : length + inner) + ")";
  }
}
