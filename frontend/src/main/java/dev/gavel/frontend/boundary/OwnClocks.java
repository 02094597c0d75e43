package dev.gavel.frontend.boundary;

import dev.gavel.frontend.eval.Value;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.rules.Clock;
import dev.gavel.ir.rules.ModuleSignature.ClockPort;
import dev.gavel.ir.rules.ModuleSignature.ClockRelation;
import dev.gavel.ir.rules.ModuleSignature.ResetPort;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The clocks and resets that the module being elaborated takes and provides, by their names. */
final class OwnClocks {
  private final ClockPorts ports;
  private final Domains domains;
  private final Exprs exprs;
  private final Map<String, Clock> clocks = new LinkedHashMap<>();
  private final Map<String, Expr> resets = new LinkedHashMap<>();

  OwnClocks(ClockPorts ports, Domains domains, Exprs exprs) {
    this.ports = ports;
    this.domains = domains;
    this.exprs = exprs;
    for (ClockPort port : ports.clocks()) {
      String gate = port.gate();
      if (!port.isOutput()) {
        clocks.put(
            port.name(),
            new Clock(
                ports.families().domainOf(port.name(), domains),
                exprs.input(Objects.requireNonNull(port.oscillator()), 1),
                gate == null ? exprs.bool(true) : exprs.input(gate, 1)));
      }
    }
    for (ClockRelation relation : ports.families().relations()) {
      if (relation.isAncestry()) {
        domains.addAncestor(required(relation.first()), required(relation.second()));
      }
    }
    for (ResetPort port : ports.resets()) {
      if (!port.isOutput()) {
        Expr wire = exprs.input(Objects.requireNonNull(port.port()), 1);
        resets.put(port.name(), wire);
        if (ports.leavesClockOpen(port.name())) {
          domains.addResetAwaitingClock(wire);
        } else {
          domains.addReset(wire, clocks.get(port.clock()));
        }
      }
    }
  }

  @Nullable Clock clock(@Nullable String name) {
    return clocks.get(name);
  }

  Clock required(String name) {
    return Objects.requireNonNull(clocks.get(name), name);
  }

  @Nullable Expr reset(@Nullable String name) {
    return resets.get(name);
  }

  ClockValue defaultClock() {
    Clock clock = clocks.get(ClockPorts.DEFAULT_CLOCK);
    return clock == null ? ClockValue.missing(exprs) : new ClockValue(clock);
  }

  Value defaultReset() {
    Expr wire = resets.get(ClockPorts.DEFAULT_RESET);
    return wire == null ? ResetValue.missing() : new ResetValue(wire);
  }

  void provideClock(String name, Clock clock) {
    domains.useGate(clock);
    clocks.put(name, clock);
  }

  void provideReset(String name, @Nullable Expr wire) {
    if (wire != null) {
      resets.put(name, wire);
    }
  }

  /** The name of a clock, or else of another in its family; null if the boundary has neither. */
  @Nullable String nameOf(@Nullable Clock clock) {
    if (clock == null || !clock.hasDomain()) {
      return null;
    }
    String relative = null;
    for (Map.Entry<String, Clock> named : clocks.entrySet()) {
      if (named.getValue().equals(clock)) {
        return named.getKey();
      } else if (relative == null && named.getValue().domain() == clock.domain()) {
        relative = named.getKey();
      }
    }
    return relative;
  }

  /** The name of the first of the boundary's resets that is among {@code wires}. */
  @Nullable String nameOfReset(List<Expr> wires) {
    for (Map.Entry<String, Expr> named : resets.entrySet()) {
      if (wires.contains(named.getValue())) {
        return named.getKey();
      }
    }
    return null;
  }

  /** The drivers of the output clocks and resets. */
  List<RuleModule.Output> outputs() {
    List<RuleModule.Output> outputs = new ArrayList<>();
    for (ClockPort port : ports.clocks()) {
      if (port.isOutput()) {
        Clock clock = required(port.name());
        outputs.add(output(port.oscillator(), clock.oscillator()));
        outputs.add(output(port.gate(), clock.gate()));
      }
    }
    for (ResetPort port : ports.resets()) {
      if (port.isOutput()) {
        outputs.add(output(port.port(), resets.getOrDefault(port.name(), exprs.bool(true))));
      }
    }
    return List.copyOf(outputs);
  }

  private static RuleModule.Output output(@Nullable String port, Expr value) {
    return new RuleModule.Output(Objects.requireNonNull(port), value);
  }

  /** The clock ports as parents must see them, now that the use of each gate is known. */
  List<ClockPort> clockPorts(Span span, Diagnostics diagnostics) {
    List<ClockPort> finished = new ArrayList<>();
    for (ClockPort port : ports.clocks()) {
      Clock clock = required(port.name());
      boolean isUngated;
      if (port.isOutput()) {
        isUngated = clock.gate().isTrue();
      } else {
        isUngated = port.isUngated() || (port.gate() == null && domains.isGateUsed(clock));
        if (isUngated && ports.promisesGateUnused(port.name())) {
          diagnostics.error(ElaborationFault.UNUSED_GATE_IS_USED, span, port.name());
        }
      }
      finished.add(
          new ClockPort(port.name(), port.isOutput(), port.oscillator(), port.gate(), isUngated));
    }
    return List.copyOf(finished);
  }

  /** The reset ports, each with the clock that it has turned out to belong to. */
  List<ResetPort> resetPorts() {
    List<ResetPort> finished = new ArrayList<>();
    for (ResetPort port : ports.resets()) {
      String clock = nameOf(domains.clockOf(resets.get(port.name())));
      finished.add(new ResetPort(port.name(), port.isOutput(), port.port(), clock));
    }
    return List.copyOf(finished);
  }

  /** What the module demands of its input clocks, and how its output clocks are related to all. */
  List<ClockRelation> relations() {
    List<ClockRelation> relations = new ArrayList<>(ports.families().relations());
    List<ClockPort> all = ports.clocks();
    for (int later = 0; later < all.size(); later++) {
      for (int earlier = 0; earlier < later && all.get(later).isOutput(); earlier++) {
        relate(all.get(earlier).name(), all.get(later).name(), relations);
      }
    }
    return List.copyOf(relations);
  }

  private void relate(String firstName, String secondName, List<ClockRelation> into) {
    Clock first = required(firstName);
    Clock second = required(secondName);
    if (first.hasDomain() && first.domain() == second.domain()) {
      into.add(new ClockRelation(firstName, secondName, domains.isAncestor(first, second)));
      if (domains.isAncestor(second, first)) {
        into.add(new ClockRelation(secondName, firstName, true));
      }
    }
  }
}
