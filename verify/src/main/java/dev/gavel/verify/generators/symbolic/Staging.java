package dev.gavel.verify.generators.symbolic;

import org.jspecify.annotations.Nullable;

/**
 * What is remembered of the parts of a value when the value itself is forgotten.
 *
 * @param hasConstants whether some of its bits or tags may be constants
 * @param hasSignals whether some may be known only at run time
 * @param hasChoices whether some of its Integers may be chosen at run time
 * @param isSupplied whether some part comes from the definition's caller
 */
record Staging(
    boolean hasConstants,
    boolean hasSignals,
    boolean hasChoices,
    boolean isSupplied,
    @Nullable Origin origin) {
  static final Staging NOTHING = new Staging(false, false, false, false, null);
  static final Staging CONSTANT = new Staging(true, false, false, false, null);
  static final Staging SUPPLIED = new Staging(false, false, false, true, null);
  static final Staging ANYTHING = new Staging(true, true, false, false, null);

  static Staging signal(@Nullable Origin origin) {
    return new Staging(false, true, false, false, origin);
  }

  static Staging choice(@Nullable Origin origin) {
    return new Staging(false, false, true, false, origin);
  }

  Staging join(Staging other) {
    return new Staging(
        hasConstants || other.hasConstants,
        hasSignals || other.hasSignals,
        hasChoices || other.hasChoices,
        isSupplied || other.isSupplied,
        Origin.of(origin, other.origin));
  }

  /** Returns what a result inherits from such an operand. */
  Staging withoutConstants() {
    return new Staging(false, hasSignals, hasChoices, isSupplied, origin);
  }

  Facts.Role role() {
    return isSupplied ? Facts.Role.SUPPLIED : Facts.Role.INTERNAL;
  }

  boolean covers(Staging other) {
    return (hasConstants || !other.hasConstants)
        && (hasSignals || !other.hasSignals)
        && (hasChoices || !other.hasChoices)
        && (isSupplied || !other.isSupplied)
        && (origin != null || other.origin == null);
  }
}
