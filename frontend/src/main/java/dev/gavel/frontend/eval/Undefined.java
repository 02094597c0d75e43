package dev.gavel.frontend.eval;

/**
 * {@code ?}, of any type. Its parts and results are undefined too; as an action it does nothing.
 */
public final class Undefined extends Value {
  public static final Undefined VALUE = new Undefined();

  private Undefined() {}
}
