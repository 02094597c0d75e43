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
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds combinational loops, through instances too. A slice depends on all that its driver reads.
 */
final class LoopFinder {
  private final Diagnostics findings;

  /** For each output of the units checked so far, the inputs that reach it combinationally. */
  private final Map<Symbol, Set<Symbol>> paths = new HashMap<>();

  private final Map<Symbol, List<Node>> drivers = new LinkedHashMap<>();
  private final List<Node> trail = new ArrayList<>();

  /** A driven slice. Its inputs are complete once it is done. */
  private static final class Node {
    final Access target;
    final Set<Access> sources;
    final Set<Symbol> inputs = new HashSet<>();
    boolean started;
    boolean done;

    Node(Access target, Set<Access> sources) {
      this.target = target;
      this.sources = sources;
    }
  }

  LoopFinder(Diagnostics findings) {
    this.findings = findings;
  }

  /** Checks a unit whose children have been checked. */
  void check(Unit unit) {
    drivers.clear();
    for (Activity activity : unit.activities()) {
      if (activity.kind().isCombinational()) {
        addProcess(activity);
      }
    }
    for (Unit.Child child : unit.children()) {
      for (Unit.Pin output : child.pins()) {
        Set<Symbol> inputs = paths.getOrDefault(output.port(), Set.of());
        Set<Access> sources = new LinkedHashSet<>();
        child.pins().stream()
            .filter(pin -> inputs.contains(pin.port()))
            .forEach(pin -> sources.addAll(pin.signals()));
        output.signals().stream()
            .filter(unused -> output.port().is("output"))
            .forEach(target -> add(target, sources));
      }
    }
    drivers.forEach(
        (symbol, nodes) -> {
          for (Node node : nodes) {
            visit(node);
            if (symbol.is("output")) {
              paths.computeIfAbsent(symbol, unused -> new HashSet<>()).addAll(node.inputs);
            }
          }
        });
  }

  private void add(Access target, Set<Access> sources) {
    drivers
        .computeIfAbsent(target.symbol(), unused -> new ArrayList<>())
        .add(new Node(target, sources));
  }

  /** What a process reads after assigning it stands for what went into it, not for the signal. */
  private void addProcess(Activity activity) {
    Map<Symbol, Set<Access>> sources = new HashMap<>();
    boolean continuous = activity.kind().compareTo(Activity.Kind.TRISTATE) <= 0;
    Set<Symbol> own =
        continuous
            ? Set.of()
            : Step.allWrites(activity.steps()).stream()
                .map(Access::symbol)
                .collect(Collectors.toSet());
    trace(activity.steps(), Set.of(), own, sources);
    Set<List<Object>> slices = new HashSet<>();
    for (Access write : Step.allWrites(activity.steps())) {
      if (slices.add(List.of(write.symbol(), write.low(), write.high()))) {
        add(write, sources.getOrDefault(write.symbol(), Set.of()));
      }
    }
  }

  private static void trace(
      List<Step> steps, Set<Access> control, Set<Symbol> own, Map<Symbol, Set<Access>> sources) {
    for (Step step : steps) {
      Set<Access> used = new LinkedHashSet<>(control);
      for (Access read : step.reads()) {
        used.addAll(
            own.contains(read.symbol())
                ? sources.getOrDefault(read.symbol(), Set.of())
                : Set.of(read));
      }
      if (step instanceof Step.Write write) {
        write
            .targets()
            .forEach(
                target ->
                    sources
                        .computeIfAbsent(target.symbol(), unused -> new LinkedHashSet<>())
                        .addAll(used));
      } else if (step instanceof Step.Branch branch) {
        branch.arms().forEach(arm -> trace(arm, used, own, sources));
      }
    }
  }

  private void visit(Node node) {
    if (node.started) {
      if (!node.done) {
        report(node);
      }
      return;
    }
    node.started = true;
    trail.add(node);
    for (Access source : node.sources) {
      if (source.symbol().is("input")) {
        node.inputs.add(source.symbol());
      }
      for (Node driver : drivers.getOrDefault(source.symbol(), List.of())) {
        if (driver.target.overlaps(source)) {
          visit(driver);
          node.inputs.addAll(driver.inputs);
        }
      }
    }
    trail.remove(trail.size() - 1);
    node.done = true;
  }

  private void report(Node start) {
    StringBuilder path = new StringBuilder();
    for (Node node : trail.subList(trail.indexOf(start), trail.size())) {
      path.append(node.target.symbol().name()).append(" <- ");
    }
    findings.warning(VerilogTrap.LOOP, start.target.span(), path + start.target.symbol().name());
  }
}
