package dev.gavel.verilog.lint;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.elaborate.Access;
import dev.gavel.verilog.elaborate.Activity;
import dev.gavel.verilog.elaborate.Code;
import dev.gavel.verilog.elaborate.Origin;
import dev.gavel.verilog.elaborate.Routine;
import dev.gavel.verilog.elaborate.Symbol;
import dev.gavel.verilog.elaborate.Unit;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.width.Typed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The traps of always blocks and routines. */
final class ProcessTraps {
  private final Dataflow flow;
  private final Diagnostics findings;

  /** For each signal, the activities that read a value which they did not just write themselves. */
  private final Map<Symbol, Set<Span>> readers = new HashMap<>();

  private final Set<Symbol> leavesModule = new HashSet<>();

  private ProcessTraps(Dataflow flow, Diagnostics findings) {
    this.flow = flow;
    this.findings = findings;
    for (Dataflow.Process process : flow.processes()) {
      List<Access> reads = new ArrayList<>(new Flow(List.of(), process.steps()).exposedReads());
      reads.addAll(process.events());
      reads.addAll(process.hiddenReads());
      for (Access read : reads) {
        readers
            .computeIfAbsent(read.symbol(), unused -> new HashSet<>())
            .add(process.activity().span());
      }
    }
    leavesModule.addAll(flow.unit().ports().values());
    for (Unit.Child child : flow.unit().children()) {
      child.pins().forEach(pin -> leavesModule.addAll(Dataflow.symbols(flow.signals(pin))));
    }
  }

  static void check(Dataflow flow, Diagnostics findings) {
    ProcessTraps traps = new ProcessTraps(flow, findings);
    for (Dataflow.Process process : flow.processes()) {
      process.activity().edges().forEach(edge -> traps.event(edge.signal(), true));
      process.activity().levels().forEach(level -> traps.event(level, false));
      switch (process.kind()) {
        case IMPLICIT_LIST, EXPLICIT_LIST -> {
          traps.latches(process);
          traps.sensitivity(process);
        }
        case ALWAYS_COMB -> traps.latches(process);
        case CLOCKED -> traps.clocked(process);
        default -> {}
      }
    }
    flow.unit().routines().stream()
        .filter(routine -> !routine.isAutomatic())
        .forEach(traps::staticRoutine);
  }

  private void event(Typed signal, boolean edge) {
    Origin origin = flow.unit().originOf(signal.expression());
    if (origin == null) {
      return;
    }
    Access access = origin.access();
    if (access != null && access.symbol().isArray() && signal.operands().isEmpty()) {
      findings.warning(VerilogTrap.ARRAY_EVENT, origin.span(), origin.text());
    } else if (edge && signal.self().width() > 1) {
      findings.warning(VerilogTrap.VECTOR_EDGE, origin.span(), origin.text());
    } else if (signal.expression() instanceof Expression.Binary) {
      findings.warning(VerilogTrap.EVENT_OPERATOR, origin.span(), origin.text());
    }
  }

  private boolean isReadElsewhere(Symbol symbol, Dataflow.Process process) {
    return leavesModule.contains(symbol)
        || readers.getOrDefault(symbol, Set.of()).stream()
            .anyMatch(reader -> !reader.equals(process.activity().span()));
  }

  private void latches(Dataflow.Process process) {
    Flow paths = new Flow(List.of(), process.steps());
    Set<Symbol> exposed = Dataflow.symbols(paths.exposedReads());
    List<Access> partial =
        Step.allWrites(process.steps()).stream().filter(write -> !paths.isAssigned(write)).toList();
    for (Access write : Dataflow.firstOfEach(partial)) {
      // A temporary that no one reads later needs no latch.
      if (exposed.contains(write.symbol()) || isReadElsewhere(write.symbol(), process)) {
        findings.warning(VerilogTrap.LATCH, write.span(), write.symbol().name());
      }
    }
  }

  private void sensitivity(Dataflow.Process process) {
    Span span = process.activity().span();
    boolean implicit = process.kind() == Activity.Kind.IMPLICIT_LIST;
    List<Access> reads = Step.allReads(process.steps());
    List<Access> events = implicit ? reads : process.events();
    Flow listed = new Flow(events, List.of());
    Set<Symbol> heard =
        Dataflow.symbols(events.stream().filter(event -> implicit || !event.exact()).toList());
    Set<Symbol> written = Dataflow.symbols(Step.allWrites(process.steps()));
    Set<Symbol> direct = Dataflow.symbols(reads);
    reads.addAll(process.hiddenReads());
    reads.removeIf(listed::isAssigned);
    for (Access read : Dataflow.firstOfEach(reads)) {
      if (!heard.contains(read.symbol()) && !written.contains(read.symbol())) {
        String mend =
            direct.contains(read.symbol()) ? "use @*" : "pass it as an argument to what reads it";
        findings.warning(VerilogTrap.SENSITIVITY, span, read.symbol().name(), mend);
      }
    }
  }

  private void clocked(Dataflow.Process process) {
    List<Access> blocking = new ArrayList<>();
    Step.forEach(
        process.steps(),
        step ->
            blocking.addAll(
                step instanceof Step.Write write && write.blocking()
                    ? write.targets()
                    : List.of()));
    for (Access write : Dataflow.firstOfEach(blocking)) {
      if (isReadElsewhere(write.symbol(), process)) {
        findings.warning(VerilogTrap.BLOCKING, write.span(), write.symbol().name());
      }
    }
    Set<Symbol> edges = Dataflow.symbols(process.events());
    List<Code> code = process.activity().code();
    boolean holdsState = Step.allWrites(process.steps()).size() > blocking.size();
    if (edges.size() > 1
        && holdsState
        && Collections.disjoint(edges, Dataflow.symbols(Step.allReads(process.steps())))) {
      findings.warning(VerilogTrap.UNTESTED_RESET, process.activity().span());
    }
    for (Code statement : process.events().size() > 1 ? code : List.<Code>of()) {
      if (statement instanceof Code.If reset
          && flow.of(List.of(reset.condition())).reads().stream()
              .anyMatch(read -> edges.contains(read.symbol()))) {
        if (code.size() > 1) {
          findings.warning(VerilogTrap.BESIDE_RESET, reset.span());
        }
        Set<Symbol> exempt = new HashSet<>(Dataflow.symbols(writes(reset.whenTrue())));
        exempt.addAll(Dataflow.symbols(blocking));
        for (Access write : Dataflow.firstOfEach(writes(reset.whenFalse()))) {
          if (!exempt.contains(write.symbol())) {
            findings.warning(VerilogTrap.NOT_RESET, write.span(), write.symbol().name());
          }
        }
      }
    }
  }

  private List<Access> writes(List<Code> code) {
    return Step.allWrites(flow.steps(code, new ArrayList<>()));
  }

  private void staticRoutine(Routine routine) {
    List<Access> given =
        routine.formals().stream()
            .filter(formal -> !formal.is("output"))
            .map(formal -> Access.whole(formal, formal.span()))
            .toList();
    Flow paths = new Flow(given, flow.steps(routine.body(), new ArrayList<>()));
    for (Access read : Dataflow.firstOfEach(paths.exposedReads())) {
      if (read.symbol().is("local")) {
        findings.warning(
            VerilogTrap.STATIC_LOCAL, read.span(), read.symbol().name(), routine.name());
      }
    }
  }
}
