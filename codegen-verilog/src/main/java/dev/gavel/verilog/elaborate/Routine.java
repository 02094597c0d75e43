package dev.gavel.verilog.elaborate;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A function or task. */
public final class Routine {
  private final Symbol result;
  private final List<Symbol> formals;
  private final boolean automatic;
  private @Nullable Supplier<List<Code>> pending;
  private List<Code> body = List.of();
  private boolean complete;

  /** The body is elaborated on first need, since a constant may call it before its turn. */
  Routine(Symbol result, List<Symbol> formals, boolean automatic, Supplier<List<Code>> body) {
    this.result = result;
    this.formals = formals;
    this.automatic = automatic;
    this.pending = body;
  }

  /**
   * Returns whether the body is there: it is not while it is being elaborated, or after a fault.
   */
  boolean complete() {
    Supplier<List<Code>> work = pending;
    if (work != null) {
      pending = null;
      body = work.get();
      complete = true;
    }
    return complete;
  }

  public String name() {
    return result.name();
  }

  /** The variable that has the routine's own name. */
  public Symbol result() {
    return result;
  }

  public List<Symbol> formals() {
    return formals;
  }

  public boolean isAutomatic() {
    return automatic;
  }

  public List<Code> body() {
    return body;
  }
}
