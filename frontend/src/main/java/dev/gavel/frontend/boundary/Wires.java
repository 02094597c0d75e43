package dev.gavel.frontend.boundary;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.rules.Clock;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The clocks and resets of the state that something uses, each once, in order of first use. */
public record Wires(List<Clock> clocks, List<Expr> resets) {
  public static final Wires NONE = new Wires(List.of(), List.of());

  static Wires of(@Nullable Clock clock, @Nullable Expr reset) {
    return new Wires(
        clock == null || !clock.hasDomain() ? List.of() : List.of(clock),
        reset == null ? List.of() : List.of(reset));
  }

  public Wires and(Wires other) {
    if (clocks.containsAll(other.clocks) && resets.containsAll(other.resets)) {
      return this;
    }
    return new Wires(union(clocks, other.clocks), union(resets, other.resets));
  }

  /** The clock that the user of these runs on, which is {@code usual} if they have none. */
  public Clock clockOr(Clock usual) {
    return clocks.isEmpty() ? usual : clocks.get(0);
  }

  public boolean mixesDomains() {
    for (Clock clock : clocks) {
      if (Domains.clash(clock, clocks.get(0))) {
        return true;
      }
    }
    return false;
  }

  /** Reports an error if {@code user} mixes clock domains, and a warning if it mixes resets. */
  public void check(String user, Span span, Diagnostics diagnostics) {
    if (mixesDomains()) {
      diagnostics.error(ElaborationFault.SEVERAL_CLOCK_DOMAINS, span, user);
    }
    if (resets.size() > 1) {
      diagnostics.warning(ElaborationFault.SEVERAL_RESETS, span, user);
    }
  }

  private static <T> List<T> union(List<T> first, List<T> second) {
    List<T> all = new ArrayList<>(first);
    for (T element : second) {
      if (!all.contains(element)) {
        all.add(element);
      }
    }
    return all;
  }
}
