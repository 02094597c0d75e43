package dev.gavel.verilog.lint;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.verilog.elaborate.Access;
import dev.gavel.verilog.elaborate.Activity;
import dev.gavel.verilog.elaborate.Code;
import dev.gavel.verilog.elaborate.Origin;
import dev.gavel.verilog.elaborate.Symbol;
import dev.gavel.verilog.elaborate.Unit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks that every bit that is read has one driver, of the right kind, and that names differ. */
final class DriverTraps {
  /** The kinds of net that are meant to have several drivers. */
  private static final List<String> RESOLVED =
      List.of("tri", "tri0", "tri1", "triand", "trior", "trireg", "wand", "wor", "inout");

  private final Diagnostics findings;
  private final Map<Symbol, BitSet> driven = new HashMap<>();
  private final Slices<Driver> exclusive = new Slices<>();
  private final List<Access> reads = new ArrayList<>();

  /** A write, and the signal whose edge makes it, if there is one. */
  private record Driver(Access write, @Nullable Symbol clock) {
    /** This is how a RAM with two ports is described. */
    boolean isOtherPort(Driver other) {
      return write.symbol().isArray()
          && !write.exact()
          && !other.write.exact()
          && clock != null
          && other.clock != null
          && !clock.equals(other.clock);
    }
  }

  private DriverTraps(Diagnostics findings) {
    this.findings = findings;
  }

  static void check(Dataflow flow, Diagnostics findings) {
    Unit unit = flow.unit();
    DriverTraps traps = new DriverTraps(findings);
    for (Dataflow.Process process : flow.processes()) {
      Activity.Kind kind = process.kind();
      boolean shares = kind == Activity.Kind.TRISTATE || kind == Activity.Kind.BEHAVIOURAL;
      Symbol clock =
          kind == Activity.Kind.CLOCKED && process.events().size() == 1
              ? process.events().get(0).symbol()
              : null;
      traps.drive(Step.allWrites(process.steps()), kind.isContinuous(), shares, clock);
      traps.reads.addAll(Step.allReads(process.steps()));
      traps.reads.addAll(process.events());
      traps.reads.addAll(process.hiddenReads());
    }
    for (Unit.Child child : unit.children()) {
      for (Unit.Pin pin : child.pins()) {
        if (pin.port().is("input")) {
          traps.reads.addAll(flow.signals(pin));
        } else {
          traps.drive(
              flow.signals(pin),
              true,
              pin.port().is("inout") || canFloat(pin.port(), child.unit()),
              null);
        }
      }
    }
    flow.forEachStatement(
        statement -> {
          if (Dataflow.fillsArguments(statement)) {
            flow.of(Dataflow.expressions(statement)).reads().forEach(traps::markDriven);
          }
        });
    unit.opaque().forEach(traps::markDriven);
    traps.checkDriven(unit);
    traps.checkNames(unit);
  }

  private static boolean canFloat(Symbol output, Unit unit) {
    for (Activity activity : unit.activities()) {
      if (activity.kind() == Activity.Kind.TRISTATE
          && activity.code().get(0) instanceof Code.Assign assign) {
        Origin target = unit.originOf(assign.target().expression());
        if (target != null && target.access() != null && target.access().symbol().equals(output)) {
          return true;
        }
      }
    }
    return false;
  }

  private void markDriven(Access access) {
    driven
        .computeIfAbsent(access.symbol(), unused -> new BitSet())
        .set(access.low(), access.high() + 1);
  }

  /** Notes the writes of one driver. */
  private void drive(
      List<Access> writes, boolean continuous, boolean shares, @Nullable Symbol clock) {
    Set<Symbol> reported = new HashSet<>();
    for (Access write : writes) {
      Symbol symbol = write.symbol();
      markDriven(write);
      if (symbol.is("input")) {
        findings.warning(VerilogTrap.DRIVEN_INPUT, write.span(), symbol.name());
      } else if (continuous ? symbol.isVerilogVariable() : symbol.isNet()) {
        findings.warning(
            VerilogTrap.WRONG_KIND,
            write.span(),
            symbol.name(),
            continuous ? "an assign or a port" : "a process",
            continuous ? "wire" : "reg");
      }
      Optional<Access> other =
          shares || RESOLVED.stream().anyMatch(symbol::is)
              ? Optional.empty()
              : exclusive
                  .overlapping(write)
                  .filter(earlier -> !earlier.isOtherPort(new Driver(write, clock)))
                  .map(Driver::write)
                  .findFirst();
      if (other.isPresent() && reported.add(symbol)) {
        findings.warning(
            VerilogTrap.MULTIPLE_DRIVERS, write.span(), symbol.name(), other.get().span().line());
      }
    }
    Set<List<Object>> slices = new HashSet<>();
    for (Access write : shares ? List.<Access>of() : writes) {
      if (slices.add(List.of(write.symbol(), write.low(), write.high()))) {
        exclusive.add(write, new Driver(write, clock));
      }
    }
  }

  private void checkDriven(Unit unit) {
    for (Symbol port : unit.ports().values()) {
      reads.add(Access.whole(port, port.span()));
      if (port.type().real()) {
        findings.warning(VerilogTrap.REAL_PORT, port.span(), port.name());
      }
    }
    Set<Symbol> unreported = new HashSet<>(unit.signals());
    for (Access read : reads) {
      Symbol symbol = read.symbol();
      BitSet bits = driven.getOrDefault(symbol, new BitSet());
      boolean supplied =
          List.of("input", "inout", "supply0", "supply1", "tri0", "tri1").stream()
              .anyMatch(symbol::is);
      boolean missing =
          (symbol.isArray() || !read.exact())
              ? bits.isEmpty()
              : bits.nextClearBit(read.low()) <= read.high();
      if (missing && !supplied && unreported.remove(symbol)) {
        findings.warning(
            VerilogTrap.UNDRIVEN,
            symbol.span(),
            (bits.isEmpty() ? "`" : "part of `") + symbol.name() + "`");
      }
    }
  }

  private void checkNames(Unit unit) {
    Map<String, Symbol> folded = new HashMap<>();
    for (Symbol symbol : unit.signals()) {
      Symbol other = folded.putIfAbsent(symbol.name().toLowerCase(Locale.ROOT), symbol);
      if (other != null && !other.name().equals(symbol.name())) {
        findings.warning(VerilogTrap.CASE_CLASH, symbol.span(), symbol.name(), other.name());
      }
    }
  }
}
