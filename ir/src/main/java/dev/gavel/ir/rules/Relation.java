package dev.gavel.ir.rules;

/** Whether, and in which order, a first and a second method can be called in one cycle. */
public enum Relation {
  /** CF: either order gives the same result. */
  CONFLICT_FREE,
  /** SB: the first takes effect before the second. */
  BEFORE,
  /** SBR: as {@link #BEFORE}, but not from one rule. */
  BEFORE_RESTRICTED,
  /** SA: the first takes effect after the second. */
  AFTER,
  /** SAR: as {@link #AFTER}, but not from one rule. */
  AFTER_RESTRICTED,
  /** SB both ways, as a method that is SB with itself: the later call wins. */
  EITHER,
  /** SBR both ways, as two writes of a register: not from one rule, and the later call wins. */
  EITHER_RESTRICTED,
  /** C: never in one cycle. */
  CONFLICT;

  /** The relation with the two methods swapped. */
  public Relation flipped() {
    return switch (this) {
      case BEFORE -> AFTER;
      case BEFORE_RESTRICTED -> AFTER_RESTRICTED;
      case AFTER -> BEFORE;
      case AFTER_RESTRICTED -> BEFORE_RESTRICTED;
      case CONFLICT_FREE, EITHER, EITHER_RESTRICTED, CONFLICT -> this;
    };
  }

  /** Whether a rule calling the first may execute before a rule calling the second. */
  public boolean allowsFirstBeforeSecond() {
    return this != AFTER && this != AFTER_RESTRICTED && this != CONFLICT;
  }

  /** Whether one rule may make both calls. */
  public boolean allowsOneRule() {
    return this == CONFLICT_FREE || this == BEFORE || this == AFTER || this == EITHER;
  }
}
