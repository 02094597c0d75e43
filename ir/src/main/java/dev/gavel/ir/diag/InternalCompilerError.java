package dev.gavel.ir.diag;

/** A broken invariant: a fault in Gavel, whatever the design says. */
public final class InternalCompilerError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InternalCompilerError(String message) {
    super(message);
  }

  public InternalCompilerError(String message, Throwable cause) {
    super(message, cause);
  }
}
