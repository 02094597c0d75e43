package dev.gavel.frontend.boundary;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.rules.Clock;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The clocks and resets of the state that something uses, each once, in order of first use.
 *
 * @param clocked for each clock, the first state that brought it
 * @param reset the same for each reset
 */
public record Wires(List<Clock> clocks, List<Owner> clocked, List<Expr> resets, List<Owner> reset) {
  /** An instance or a port, for messages. */
  record Owner(String name, Span span) {}

  static final Wires NONE = new Wires(List.of(), List.of(), List.of(), List.of());

  static Wires of(@Nullable Clock clock, @Nullable Expr reset, Owner owner) {
    List<Owner> owners = List.of(owner);
    return new Wires(
        clock == null || !clock.hasDomain() ? List.of() : List.of(clock),
        clock == null || !clock.hasDomain() ? List.of() : owners,
        reset == null ? List.of() : List.of(reset),
        reset == null ? List.of() : owners);
  }

  public Wires and(Wires other) {
    if (clocks.containsAll(other.clocks) && resets.containsAll(other.resets)) {
      return this;
    } else if (clocks.isEmpty() && resets.isEmpty()) {
      return other;
    }
    Wires both =
        new Wires(
            new ArrayList<>(clocks),
            new ArrayList<>(clocked),
            new ArrayList<>(resets),
            new ArrayList<>(reset));
    addNew(other.clocks, other.clocked, both.clocks, both.clocked);
    addNew(other.resets, other.reset, both.resets, both.reset);
    return both;
  }

  /** The clock that the user of these runs on, which is {@code usual} if they have none. */
  public Clock clockOr(Clock usual) {
    return clocks.isEmpty() ? usual : clocks.get(0);
  }

  public boolean mixesDomains() {
    return firstStranger() >= 0;
  }

  /** Reports an error if {@code user} mixes clock domains, and a warning if it mixes resets. */
  public void check(String user, Span span, Diagnostics diagnostics) {
    if (mixesDomains()) {
      Owner one = clocked.get(0);
      Owner other = clocked.get(firstStranger());
      diagnostics.report(
          ElaborationFault.SEVERAL_CLOCK_DOMAINS
              .at(Severity.ERROR, span, user)
              .withNote(one.span(), "`" + one.name() + "` is in one domain")
              .withNote(other.span(), "`" + other.name() + "` is in another")
              .withNote("cross between them with `mkSyncReg` or `mkSyncFIFO` of package Clocks"));
    }
    if (resets.size() > 1) {
      diagnostics.report(
          ElaborationFault.SEVERAL_RESETS
              .at(Severity.WARNING, span, user)
              .withNote(
                  "`%s` has one reset, and `%s` another"
                      .formatted(reset.get(0).name(), reset.get(1).name())));
    }
  }

  /** The position of the first clock of another family than the first clock's, or -1. */
  private int firstStranger() {
    for (int i = 1; i < clocks.size(); i++) {
      if (Domains.clash(clocks.get(i), clocks.get(0))) {
        return i;
      }
    }
    return -1;
  }

  private static <T> void addNew(
      List<T> wires, List<Owner> owners, List<T> allWires, List<Owner> allOwners) {
    for (int i = 0; i < wires.size(); i++) {
      if (!allWires.contains(wires.get(i))) {
        allWires.add(wires.get(i));
        allOwners.add(owners.get(i));
      }
    }
  }
}
