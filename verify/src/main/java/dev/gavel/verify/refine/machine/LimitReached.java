package dev.gavel.verify.refine.machine;

/** Ends an engine's work. The message completes the sentence "UNKNOWN: ...". */
public final class LimitReached extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public LimitReached(String message) {
    super(message, null, false, false);
  }

  public String why() {
    return String.valueOf(getMessage());
  }
}
