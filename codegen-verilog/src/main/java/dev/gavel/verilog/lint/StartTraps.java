package dev.gavel.verilog.lint;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.verilog.elaborate.Access;
import dev.gavel.verilog.elaborate.Activity;
import dev.gavel.verilog.elaborate.Code;
import dev.gavel.verilog.elaborate.Symbol;
import dev.gavel.verilog.elaborate.Unit;
import dev.gavel.verilog.tree.BinaryOperator;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Sizing;
import dev.gavel.verilog.tree.UnaryOperator;
import dev.gavel.verilog.width.Evaluator;
import dev.gavel.verilog.width.Typed;
import java.math.BigInteger;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The traps of a simulation's start: state that never becomes known, and edges at time 0. */
final class StartTraps {
  /** With one unknown bit in an operand, these give no bit that is known. */
  private static final Set<BinaryOperator> ARITHMETIC =
      EnumSet.of(
          BinaryOperator.ADD,
          BinaryOperator.SUBTRACT,
          BinaryOperator.MULTIPLY,
          BinaryOperator.BIT_XOR);

  private final Diagnostics findings;

  /** The edges that the units checked so far wait for, on their own signals and their ports. */
  private final Map<Symbol, Set<Wait>> waits = new HashMap<>();

  /** An edge in an event list, which is a reset if the block also tests it. */
  private record Wait(boolean rising, boolean reset) {}

  StartTraps(Diagnostics findings) {
    this.findings = findings;
  }

  /** Checks a unit whose children have been checked. */
  void check(Dataflow flow) {
    checkUnknownState(flow);
    noteWaits(flow);
    Set<Symbol> designed = new HashSet<>();
    for (Dataflow.Process process : flow.processes()) {
      if (process.kind() != Activity.Kind.BEHAVIOURAL) {
        designed.addAll(Dataflow.symbols(Step.allWrites(process.steps())));
      }
    }
    for (Activity activity : flow.unit().activities()) {
      for (Code statement :
          activity.kind() == Activity.Kind.BEHAVIOURAL ? activity.code() : List.<Code>of()) {
        if (statement instanceof Code.Assign assign) {
          checkStimulus(assign, flow, designed);
        } else if (!(statement instanceof Code.Call call && call.routine() == null)) {
          // Time may pass here.
          break;
        }
      }
    }
  }

  private void noteWaits(Dataflow flow) {
    for (Dataflow.Process process : flow.processes()) {
      List<Activity.Edge> edges = process.activity().edges();
      Set<Symbol> read =
          edges.size() > 1 ? Dataflow.symbols(Step.allReads(process.steps())) : Set.of();
      for (Activity.Edge edge : edges) {
        Access signal = flow.access(edge.signal());
        if (signal != null) {
          waitsOn(signal.symbol()).add(new Wait(edge.rising(), read.contains(signal.symbol())));
        }
      }
    }
    for (Unit.Child child : flow.unit().children()) {
      for (Unit.Pin pin : child.pins()) {
        Access signal = flow.access(pin.actual());
        if (signal != null && pin.port().is("input")) {
          waitsOn(signal.symbol()).addAll(waitsOn(pin.port()));
        }
      }
    }
  }

  private Set<Wait> waitsOn(Symbol symbol) {
    return waits.computeIfAbsent(symbol, unused -> new HashSet<>());
  }

  private void checkStimulus(Code.Assign assign, Dataflow flow, Set<Symbol> designed) {
    Access target = flow.access(assign.target());
    BigInteger value = new Evaluator().valueOf(assign.value());
    if (target == null || value == null || designed.contains(target.symbol())) {
      return;
    }
    Set<Wait> waiting = waitsOn(target.symbol());
    boolean high = value.testBit(0);
    if (!high && waiting.contains(new Wait(false, true))) {
      findings.warning(VerilogTrap.RESET_WITHOUT_EDGE, target.span(), target.symbol().name());
    } else if (assign.blocking() && waiting.stream().anyMatch(wait -> wait.rising == high)) {
      findings.warning(VerilogTrap.RACE_AT_START, target.span(), target.symbol().name());
    }
  }

  /** Finds the registers whose every assignment carries their own unknown value along. */
  private void checkUnknownState(Dataflow flow) {
    Map<Symbol, Access> suspects = new LinkedHashMap<>();
    Set<Symbol> cleared = new HashSet<>(Dataflow.symbols(flow.unit().opaque()));
    flow.forEachStatement(
        statement -> {
          Access target =
              statement instanceof Code.Assign assign ? flow.access(assign.target()) : null;
          if (target != null
              && statement instanceof Code.Assign assign
              && !assign.blocking()
              && follows(assign.value(), target, flow)) {
            suspects.putIfAbsent(target.symbol(), target);
          } else {
            Dataflow.Effects effects = flow.of(Dataflow.expressions(statement));
            cleared.addAll(Dataflow.symbols(effects.writes()));
            cleared.addAll(
                Dataflow.symbols(Dataflow.fillsArguments(statement) ? effects.reads() : List.of()));
          }
        });
    suspects.forEach(
        (symbol, write) -> {
          if (!cleared.contains(symbol) && !symbol.isTwoState() && !symbol.is("local")) {
            findings.warning(VerilogTrap.NEVER_KNOWN, write.span(), symbol.name());
          }
        });
  }

  private static boolean follows(Typed value, Access target, Dataflow flow) {
    Expression expression = value.expression();
    List<Typed> operands = value.operands();
    if (expression instanceof Expression.Conditional) {
      return follows(operands.get(1), target, flow) && follows(operands.get(2), target, flow);
    } else if (expression instanceof Expression.Unary unary) {
      return (unary.operator().sizing() == Sizing.CONTEXT || unary.operator() == UnaryOperator.NOT)
          && follows(operands.get(0), target, flow);
    } else if (expression instanceof Expression.Binary binary) {
      return ARITHMETIC.contains(binary.operator())
          && operands.stream().anyMatch(operand -> follows(operand, target, flow));
    }
    Access read = flow.access(value);
    return read != null
        && read.symbol().equals(target.symbol())
        && read.isWhole()
        && target.isWhole();
  }
}
