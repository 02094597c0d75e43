package dev.gavel.frontend.declare;

/**
 * Settings of the type checker.
 *
 * @param generaliseLocals whether a local definition without a signature may be polymorphic
 */
public record CheckOptions(boolean generaliseLocals) {
  public static final CheckOptions DEFAULT = new CheckOptions(false);
}
