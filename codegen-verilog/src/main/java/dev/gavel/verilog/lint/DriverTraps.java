package dev.gavel.verilog.lint;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.verilog.elaborate.Access;
import dev.gavel.verilog.elaborate.Activity;
import dev.gavel.verilog.elaborate.Step;
import dev.gavel.verilog.elaborate.Symbol;
import dev.gavel.verilog.elaborate.Unit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Checks that every bit that is read has one driver, of the right kind, and that names differ. */
final class DriverTraps {
  private final Diagnostics findings;
  private final Map<Symbol, BitSet> driven = new HashMap<>();
  private final Map<Symbol, List<Access>> exclusive = new HashMap<>();
  private final List<Access> reads = new ArrayList<>();

  private DriverTraps(Diagnostics findings) {
    this.findings = findings;
  }

  static void check(Unit unit, Diagnostics findings) {
    DriverTraps traps = new DriverTraps(findings);
    for (Activity activity : unit.activities()) {
      Activity.Kind kind = activity.kind();
      if (kind != Activity.Kind.STATIC_ROUTINE) {
        boolean continuous = kind == Activity.Kind.CONTINUOUS || kind == Activity.Kind.TRISTATE;
        boolean shares = kind == Activity.Kind.TRISTATE || kind == Activity.Kind.BEHAVIOURAL;
        traps.drive(Step.allWrites(activity.steps()), continuous, shares);
        traps.reads.addAll(Step.allReads(activity.steps()));
        traps.reads.addAll(activity.events());
      }
    }
    for (Unit.Child child : unit.children()) {
      for (Unit.Pin pin : child.pins()) {
        if (pin.port().is("input")) {
          traps.reads.addAll(pin.signals());
        } else {
          traps.drive(pin.signals(), true, pin.port().is("inout"));
        }
      }
    }
    unit.opaque().forEach(traps::markDriven);
    traps.checkDriven(unit);
    traps.checkNames(unit);
  }

  private void markDriven(Access access) {
    driven
        .computeIfAbsent(access.symbol(), unused -> new BitSet())
        .set(access.low(), access.high() + 1);
  }

  /** Notes the writes of one driver. */
  private void drive(List<Access> writes, boolean continuous, boolean shares) {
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
      boolean resolves =
          shares || List.of("tri", "wand", "wor", "inout").stream().anyMatch(symbol::is);
      for (Access other :
          resolves ? List.<Access>of() : exclusive.getOrDefault(symbol, List.of())) {
        if (other.overlaps(write) && reported.add(symbol)) {
          findings.warning(
              VerilogTrap.MULTIPLE_DRIVERS, write.span(), symbol.name(), other.span().line());
        }
      }
    }
    for (Access write : shares ? List.<Access>of() : writes) {
      exclusive.computeIfAbsent(write.symbol(), unused -> new ArrayList<>()).add(write);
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
          symbol.isArray() ? bits.isEmpty() : bits.nextClearBit(read.low()) <= read.high();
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
