package dev.gavel.verilog.lint;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.verilog.elaborate.Access;
import dev.gavel.verilog.elaborate.Activity;
import dev.gavel.verilog.elaborate.Code;
import dev.gavel.verilog.elaborate.Origin;
import dev.gavel.verilog.elaborate.Symbol;
import dev.gavel.verilog.elaborate.Unit;
import dev.gavel.verilog.tree.BinaryOperator;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.UnaryOperator;
import dev.gavel.verilog.width.Evaluator;
import dev.gavel.verilog.width.Typed;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds combinational loops, through instances too. A slice depends on all that its driver reads;
 * if that gives a loop, continuous assignments are followed again bit by bit.
 */
final class LoopFinder {
  private static final int WIDEST_SPLIT = 4096;

  private final Diagnostics findings;

  /** For each output of the units checked so far, the inputs that reach it combinationally. */
  private final Map<Symbol, Set<Symbol>> paths = new HashMap<>();

  LoopFinder(Diagnostics findings) {
    this.findings = findings;
  }

  /** Checks a unit whose children have been checked. */
  void check(Dataflow flow) {
    PathGraph graph = graph(flow, Set.of());
    if (!graph.loops().isEmpty()) {
      graph = graph(flow, graph.symbolsOnLoops());
    }
    for (List<Access> loop : graph.loops()) {
      String path =
          Stream.concat(loop.stream(), Stream.of(loop.get(0)))
              .map(slice -> slice.symbol().name())
              .collect(Collectors.joining(" <- "));
      findings.warning(VerilogTrap.LOOP, loop.get(0).span(), path);
    }
    for (Symbol port : flow.unit().ports().values()) {
      if (port.is("output")) {
        paths.put(port, graph.inputsOf(Access.whole(port, port.span())));
      }
    }
  }

  private PathGraph graph(Dataflow flow, Set<Symbol> split) {
    PathGraph graph = new PathGraph();
    for (Dataflow.Process process : flow.processes()) {
      if (process.kind().isContinuous()
          && process.activity().code().get(0) instanceof Code.Assign assign) {
        Access target = flow.access(assign.target());
        if (target != null
            && split.contains(target.symbol())
            && target.exact()
            && target.width() <= WIDEST_SPLIT) {
          for (int bit = 0; bit < target.width(); bit++) {
            Set<Access> sources = new LinkedHashSet<>();
            addSources(assign.value(), bit, flow, sources);
            graph.add(target.bit(bit), sources, List.of());
          }
          continue;
        }
      }
      if (process.kind().isCombinational()) {
        addProcess(process, graph);
      }
    }
    flow.unit().children().forEach(child -> addChild(child, flow, graph));
    return graph;
  }

  private void addChild(Unit.Child child, Dataflow flow, PathGraph graph) {
    for (Unit.Pin output : child.pins()) {
      Set<Symbol> inputs = paths.getOrDefault(output.port(), Set.of());
      Set<Access> sources = new LinkedHashSet<>();
      for (Unit.Pin pin : inputs.isEmpty() ? List.<Unit.Pin>of() : child.pins()) {
        // What an array of instances shares out may well be a chain from one to the next.
        boolean sharedOut =
            child.copies() > 1 && pin.actual().self().width() > pin.port().type().width();
        if (inputs.contains(pin.port()) && !sharedOut) {
          sources.addAll(flow.signals(pin));
        }
      }
      if (output.port().is("output")) {
        flow.signals(output).forEach(target -> graph.add(target, sources, List.of()));
      }
    }
  }

  /** Adds what one bit of a value depends on. */
  private static void addSources(Typed value, int bit, Dataflow flow, Set<Access> sources) {
    Expression expression = value.expression();
    List<Typed> operands = value.operands();
    Origin origin = flow.unit().originOf(expression);
    Access access = flow.access(value);
    int width = value.self().width();
    if (origin != null && origin.use() == Origin.Use.NEVER) {
      return;
    } else if (access != null && access.exact() && access.width() == width) {
      if (bit < width || value.inContext().signed()) {
        sources.add(access.bit(Math.min(bit, width - 1)));
      }
    } else if (isBitwise(expression)) {
      operands.forEach(operand -> addSources(operand, bit, flow, sources));
    } else if (expression instanceof Expression.Conditional) {
      sources.addAll(flow.of(operands.subList(0, 1)).reads());
      operands.subList(1, 3).forEach(arm -> addSources(arm, bit, flow, sources));
    } else if (expression instanceof Expression.Concatenation) {
      int low = width;
      for (Typed part : operands) {
        low -= part.self().width();
        if (bit >= low && bit < low + part.self().width()) {
          addSources(part, bit - low, flow, sources);
        }
      }
    } else if (!addShifted(value, bit, flow, sources)) {
      sources.addAll(flow.of(List.of(value)).reads());
    }
  }

  private static boolean addShifted(Typed value, int bit, Dataflow flow, Set<Access> sources) {
    if (!(value.expression() instanceof Expression.Binary binary)
        || !(binary.operator() == BinaryOperator.SHIFT_LEFT
            || binary.operator() == BinaryOperator.SHIFT_RIGHT)) {
      return false;
    }
    BigInteger places = new Evaluator().valueOf(value.operands().get(1));
    if (places == null || places.signum() < 0 || places.bitLength() >= Short.SIZE) {
      return false;
    }
    int from = bit + (binary.operator() == BinaryOperator.SHIFT_LEFT ? -1 : 1) * places.intValue();
    if (from >= 0 && from < value.inContext().width()) {
      addSources(value.operands().get(0), from, flow, sources);
    }
    return true;
  }

  private static boolean isBitwise(Expression expression) {
    return expression instanceof Expression.Binary binary
        ? EnumSet.range(BinaryOperator.BIT_AND, BinaryOperator.BIT_OR).contains(binary.operator())
        : expression instanceof Expression.Unary unary && unary.operator() == UnaryOperator.INVERT;
  }

  /** What a process reads after assigning it stands for what went into it, not for the signal. */
  private static void addProcess(Dataflow.Process process, PathGraph graph) {
    List<Access> writes = Step.allWrites(process.steps());
    Set<Access> exposed = new HashSet<>(new Flow(List.of(), process.steps()).exposedReads());
    if (process.kind() == Activity.Kind.ALWAYS_LATCH) {
      // A latch keeps its value on purpose.
      Set<Symbol> own = Dataflow.symbols(writes);
      exposed.removeIf(read -> own.contains(read.symbol()));
    }
    Map<Symbol, PathGraph.Node> latest = new HashMap<>();
    trace(process.steps(), List.of(), exposed, latest);
    Set<List<Object>> slices = new HashSet<>();
    for (Access write : writes) {
      if (slices.add(List.of(write.symbol(), write.low(), write.high()))) {
        graph.add(write, List.of(), Stream.ofNullable(latest.get(write.symbol())).toList());
      }
    }
  }

  private static void trace(
      List<Step> steps,
      List<PathGraph.Node> control,
      Set<Access> exposed,
      Map<Symbol, PathGraph.Node> latest) {
    for (Step step : steps) {
      List<PathGraph.Node> parts = new ArrayList<>(control);
      step.reads().stream()
          .map(read -> latest.get(read.symbol()))
          .filter(Objects::nonNull)
          .forEach(parts::add);
      PathGraph.Node used =
          PathGraph.value(step.reads().stream().filter(exposed::contains).toList(), parts);
      if (step instanceof Step.Write write) {
        for (Access target : write.targets()) {
          latest.merge(
              target.symbol(),
              used,
              (earlier, later) -> PathGraph.value(List.of(), List.of(earlier, later)));
        }
      } else if (step instanceof Step.Branch branch) {
        branch.arms().forEach(arm -> trace(arm, List.of(used), exposed, latest));
      }
    }
  }
}
