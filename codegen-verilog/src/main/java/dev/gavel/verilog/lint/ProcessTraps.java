package dev.gavel.verilog.lint;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.verilog.elaborate.Access;
import dev.gavel.verilog.elaborate.Activity;
import dev.gavel.verilog.elaborate.Step;
import dev.gavel.verilog.elaborate.Symbol;
import dev.gavel.verilog.elaborate.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The traps of always blocks and routines. */
final class ProcessTraps {
  private final Diagnostics findings;

  /** For each signal, the activities that read a value which they did not just write themselves. */
  private final Map<Symbol, List<Activity>> readers = new HashMap<>();

  private final Set<Symbol> leavesModule = new HashSet<>();

  private ProcessTraps(Unit unit, Diagnostics findings) {
    this.findings = findings;
    for (Activity activity : unit.activities()) {
      List<Access> reads = new ArrayList<>(new Flow(List.of(), activity.steps()).exposedReads());
      reads.addAll(activity.events());
      symbols(reads)
          .forEach(
              symbol -> readers.computeIfAbsent(symbol, unused -> new ArrayList<>()).add(activity));
    }
    leavesModule.addAll(unit.ports().values());
    unit.children()
        .forEach(child -> child.pins().forEach(pin -> leavesModule.addAll(symbols(pin.signals()))));
  }

  static void check(Unit unit, Diagnostics findings) {
    ProcessTraps traps = new ProcessTraps(unit, findings);
    for (Activity activity : unit.activities()) {
      switch (activity.kind()) {
        case IMPLICIT_LIST, EXPLICIT_LIST, ALWAYS_COMB -> traps.combinational(activity);
        case CLOCKED -> traps.clocked(activity);
        case STATIC_ROUTINE -> traps.staticRoutine(activity);
        default -> {}
      }
    }
  }

  private static Set<Symbol> symbols(List<Access> accesses) {
    return accesses.stream().map(Access::symbol).collect(Collectors.toSet());
  }

  private static List<Access> firstOfEach(List<Access> accesses) {
    Set<Symbol> seen = new HashSet<>();
    return accesses.stream().filter(access -> seen.add(access.symbol())).toList();
  }

  private boolean isReadElsewhere(Symbol symbol, Activity activity) {
    return leavesModule.contains(symbol)
        || readers.getOrDefault(symbol, List.of()).stream()
            .anyMatch(reader -> !reader.span().equals(activity.span()));
  }

  private void combinational(Activity activity) {
    Flow flow = new Flow(List.of(), activity.steps());
    List<Access> writes = Step.allWrites(activity.steps());
    Set<Symbol> exposed = symbols(flow.exposedReads());
    for (Access write :
        firstOfEach(writes.stream().filter(each -> !flow.isAssigned(each)).toList())) {
      // A temporary that no one reads later needs no latch.
      if (exposed.contains(write.symbol()) || isReadElsewhere(write.symbol(), activity)) {
        findings.warning(VerilogTrap.LATCH, write.span(), write.symbol().name());
      }
    }
    List<Access> reads = Step.allReads(activity.steps());
    Set<Symbol> heard =
        symbols(activity.kind() == Activity.Kind.EXPLICIT_LIST ? activity.events() : reads);
    Set<Symbol> written = symbols(writes);
    if (activity.kind() == Activity.Kind.ALWAYS_COMB) {
      return;
    } else if (activity.kind() == Activity.Kind.IMPLICIT_LIST && written.containsAll(heard)) {
      findings.warning(VerilogTrap.NEVER_STARTS, activity.span());
    }
    for (List<Access> group : List.of(reads, activity.hiddenReads())) {
      for (Access read : firstOfEach(group)) {
        if (!heard.contains(read.symbol()) && !written.contains(read.symbol())) {
          String mend = reads.contains(read) ? "use @*" : "pass it to the function as an argument";
          findings.warning(VerilogTrap.SENSITIVITY, activity.span(), read.symbol().name(), mend);
        }
      }
    }
  }

  private void clocked(Activity activity) {
    List<Access> blocking = new ArrayList<>();
    Step.forEach(
        activity.steps(),
        step ->
            blocking.addAll(
                step instanceof Step.Write write && write.blocking()
                    ? write.targets()
                    : List.of()));
    for (Access write : firstOfEach(blocking)) {
      if (isReadElsewhere(write.symbol(), activity)) {
        findings.warning(VerilogTrap.BLOCKING, write.span(), write.symbol().name());
      }
    }
    Set<Symbol> edges = symbols(activity.events());
    for (Step step : activity.events().size() > 1 ? activity.steps() : List.<Step>of()) {
      if (step instanceof Step.Branch reset
          && !reset.arms().isEmpty()
          && symbols(reset.reads()).stream().anyMatch(edges::contains)) {
        if (activity.steps().size() > 1) {
          findings.warning(VerilogTrap.BESIDE_RESET, reset.span());
        }
        Set<Symbol> cleared = symbols(Step.allWrites(reset.arms().get(0)));
        for (Access write : firstOfEach(Step.allWrites(List.of(reset)))) {
          if (!cleared.contains(write.symbol()) && !symbols(blocking).contains(write.symbol())) {
            findings.warning(VerilogTrap.NOT_RESET, write.span(), write.symbol().name());
          }
        }
      }
    }
  }

  private void staticRoutine(Activity routine) {
    for (Access read : firstOfEach(new Flow(routine.events(), routine.steps()).exposedReads())) {
      if (read.symbol().is("local")) {
        findings.warning(
            VerilogTrap.STATIC_LOCAL, read.span(), read.symbol().name(), routine.name());
      }
    }
  }
}
