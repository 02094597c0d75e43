package dev.gavel.scheduler.pipelined;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.ResourceFault;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.rules.SystemTask;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Retimes a netlist in which the units still seem combinational. A register that is written with a
 * unit's result sets a scoreboard bit instead. When that bit has followed the operation down the
 * pipeline, readers take the value from the unit's output, and the register stores it a cycle
 * later.
 */
final class ForwardResults {
  private final Netlist netlist;
  private final Exprs exprs;
  private final Map<Expr, LowerUnits.Result> results;
  private final LateValues late;
  private final Map<String, Expr> definitions = new HashMap<>();
  private final Map<Expr, Expr> opened = new HashMap<>();
  private final List<Netlist.Net> nets;
  private final List<Netlist.Register> registers = new ArrayList<>();

  /** For each register, by the name of its instance, whether a result is on its way to it. */
  private final Map<String, Expr> busy = new LinkedHashMap<>();

  private ForwardResults(Netlist netlist, Map<Expr, LowerUnits.Result> results) {
    this.netlist = netlist;
    this.exprs = netlist.exprs();
    this.results = results;
    this.late = new LateValues(exprs, results::containsKey);
    this.nets = new ArrayList<>(netlist.nets());
    for (Netlist.Net net : netlist.nets()) {
      definitions.put(net.name(), net.value());
    }
  }

  static Netlist run(
      Netlist netlist, List<PhysicalUnit> units, Map<Expr, LowerUnits.Result> results) {
    ForwardResults forwarding = new ForwardResults(netlist, results);
    forwarding.requireOnlyRegistersAreReached();
    netlist.registers().forEach(forwarding::retime);
    forwarding.definePlaceholders();
    List<Netlist.Cell> cells = new ArrayList<>(netlist.cells());
    for (PhysicalUnit unit : units) {
      cells.replaceAll(
          cell ->
              cell.name().equals(unit.name())
                  ? ConnectUnit.run(netlist.exprs(), unit, cell)
                  : cell);
    }
    return netlist.with(forwarding.nets, forwarding.registers, cells);
  }

  /** A wire, or a later port of a concurrent register, can carry a result beyond its register. */
  private void requireOnlyRegistersAreReached() {
    for (Netlist.Output output : netlist.outputs()) {
      forbid(output.value(), "the port `" + output.name() + "`");
    }
    for (Netlist.Cell cell : netlist.cells()) {
      for (Netlist.Connection input : cell.inputs()) {
        forbid(input.value(), "`" + cell.name() + "`");
      }
    }
    for (Netlist.TaskBlock block : netlist.taskBlocks()) {
      for (Netlist.GuardedTask guarded : block.tasks()) {
        forbid(guarded.condition(), "a condition");
        for (SystemTask.Argument argument : guarded.task().arguments()) {
          forbid(argument.value(), "`" + guarded.task().name() + "`");
        }
      }
    }
  }

  private void forbid(Expr expr, String sink) {
    Expr source = late.sourceIn(open(expr));
    if (source != null) {
      throw escapes(source, sink);
    }
  }

  private CompileError escapes(Expr source, String sink) {
    LowerUnits.Result result = result(source);
    String destination = "`" + result.destination().name() + "`";
    return ResourceFault.RESULT_USED_TOO_SOON
        .error(
            result.destination().span(),
            result.unit().name(),
            "pass through " + destination + " to " + sink + " in the same cycle")
        .withNote(
            "keep it in a register, and read that register before it is written: in an earlier position of a composed or forwarded sequence, or on an earlier port of a CReg");
  }

  private LowerUnits.Result result(Expr placeholder) {
    return Objects.requireNonNull(results.get(placeholder));
  }

  /** Replaces each net that carries a result with its definition. */
  private Expr open(Expr expr) {
    Expr result = opened.get(expr);
    if (result == null) {
      Expr definition = expr.op() == Op.NET ? definitions.get(expr.name()) : null;
      if (definition == null) {
        result = exprs.withOperands(expr, expr.operands().stream().map(this::open).toList());
      } else {
        result = late.sourceIn(open(definition)) == null ? expr : open(definition);
      }
      opened.put(expr, result);
    }
    return result;
  }

  private void retime(Netlist.Register register) {
    forbid(register.enable(), "a condition");
    LateValues.Split split;
    try {
      split = late.split(open(register.next()));
    } catch (LateValues.TooSoon misuse) {
      Expr source = Objects.requireNonNull(late.sourceIn(misuse.operation()));
      throw escapes(source, "the logic before `" + register.name() + "`");
    }
    if (split.parts().isEmpty()) {
      registers.add(register);
      return;
    }
    Expr stored = exprs.net(register.name() + "$STORED", register.width());
    Expr seen = stored;
    Expr anyArrives = exprs.bool(false);
    int use = 0;
    for (Map.Entry<LateValues.Part, Expr> entry : split.parts().entrySet()) {
      String name = register.name() + "$DUE" + (use++ == 0 ? "" : "_" + use);
      Expr arrives = scoreboard(name, register, entry.getKey().source(), entry.getValue());
      seen = overlay(seen, entry.getKey(), arrives);
      anyArrives = exprs.or(anyArrives, arrives);
    }
    nets.add(new Netlist.Net(register.name(), seen, Netlist.Role.PORT, register.span(), List.of()));
    Expr current = exprs.net(register.name(), register.width());
    registers.add(
        new Netlist.Register(
            stored.name(),
            register.clock(),
            register.reset(),
            exprs.or(register.enable(), anyArrives),
            exprs.mux(register.enable(), split.early(), current),
            register.span(),
            register.comments()));
  }

  private Expr overlay(Expr whole, LateValues.Part part, Expr applies) {
    int high = part.low() + part.value().width() - 1;
    return exprs.concat(
        List.of(
            exprs.extract(whole, whole.width() - 1, high + 1),
            exprs.mux(applies, part.value(), exprs.extract(whole, high, part.low())),
            exprs.resize(whole, part.low())));
  }

  /**
   * Adds a bit for each stage of the unit, and returns the last. A later write of the register
   * clears the bits on their way, so that it wins.
   */
  private Expr scoreboard(String name, Netlist.Register register, Expr source, Expr condition) {
    LowerUnits.Result result = result(source);
    int latency = result.unit().model().latency();
    Expr next = exprs.and(register.enable(), condition);
    Expr bits = exprs.net(name, latency);
    if (latency > 1) {
      // Only the readers of the register that the source names know that they have to wait.
      if (!register.span().equals(result.destination().span())
          || !register.name().startsWith(result.destination().name())) {
        throw escapes(source, "`" + register.name() + "`");
      }
      Expr onTheWay = exprs.resize(bits, latency - 1);
      Expr keeps = keeps(register, register.next(), new HashMap<>());
      Expr isWritten = exprs.and(register.enable(), exprs.not(keeps));
      next = exprs.concat(exprs.mux(isWritten, exprs.zero(latency - 1), onTheWay), next);
      busy.merge(result.destination().name(), exprs.unary(Op.REDUCE_OR, onTheWay), exprs::or);
    }
    Netlist.Reset like = register.reset();
    Netlist.Reset reset =
        like == null
            ? null
            : new Netlist.Reset(like.signal(), exprs.zero(latency), like.asynchronous());
    registers.add(
        new Netlist.Register(
            name, register.clock(), reset, exprs.bool(true), next, register.span(), List.of()));
    return exprs.extract(bits, latency - 1, latency - 1);
  }

  /**
   * When {@code next} is just the register's own value, as it is for an idle concurrent register.
   */
  private Expr keeps(Netlist.Register register, Expr next, Map<Expr, Expr> known) {
    Expr keeps = known.get(next);
    if (keeps == null) {
      keeps = exprs.bool(false);
      if (next.op() == Op.NET) {
        Expr definition = definitions.get(next.name());
        keeps =
            definition == null
                ? exprs.bool(next.name().equals(register.name()))
                : keeps(register, definition, known);
      } else if (next.op() == Op.MUX) {
        keeps =
            exprs.mux(
                next.operand(0),
                keeps(register, next.operand(1), known),
                keeps(register, next.operand(2), known));
      } else if (next.op() == Op.LOGICAL_AND || next.op() == Op.LOGICAL_OR) {
        for (int i = 0; i < 2; i++) {
          Expr other = next.operand(1 - i);
          Expr passes = next.op() == Op.LOGICAL_AND ? other : exprs.not(other);
          keeps = exprs.or(keeps, exprs.and(passes, keeps(register, next.operand(i), known)));
        }
      }
      known.put(next, keeps);
    }
    return keeps;
  }

  private void definePlaceholders() {
    Map<String, Netlist.Net> waits = new LinkedHashMap<>();
    results.forEach(
        (placeholder, result) -> {
          Expr output = ConnectUnit.output(exprs, result.unit());
          nets.add(net(placeholder, output, result));
          if (result.unit().model().latency() > 1) {
            String register = result.destination().name();
            Expr isBusy = busy.getOrDefault(register, exprs.bool(false));
            waits.put(register, net(LowerUnits.busy(exprs, register), isBusy, result));
          }
        });
    nets.addAll(waits.values());
  }

  private static Netlist.Net net(Expr name, Expr value, LowerUnits.Result result) {
    return new Netlist.Net(
        name.name(), value, Netlist.Role.OTHER, result.destination().span(), List.of());
  }
}
