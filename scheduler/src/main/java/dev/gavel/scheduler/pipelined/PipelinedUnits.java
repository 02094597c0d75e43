package dev.gavel.scheduler.pipelined;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.netlist.Placement;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.Request;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.scheduler.model.Analysis;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The pipelined units of one module. Scheduling happens between its two halves: {@link #bind} gives
 * the module to schedule, and {@link #connect} finishes the netlist that comes of it.
 */
public final class PipelinedUnits {
  private final List<PhysicalUnit> units;
  private final LowerUnits.Lowered lowered;
  private final Function<Expr, Iterable<String>> destinations;

  private PipelinedUnits(
      List<PhysicalUnit> units,
      LowerUnits.Lowered lowered,
      Function<Expr, Iterable<String>> destinations) {
    this.units = units;
    this.lowered = lowered;
    this.destinations = destinations;
  }

  /** Whether {@code module} has any unit, or an attribute that supposes so. */
  public static boolean appearIn(RuleModule module) {
    for (Request request : module.requests()) {
      if (request.key().equals("bind")) {
        return true;
      }
    }
    return !namesIn(module).isEmpty();
  }

  public static List<String> namesIn(RuleModule module) {
    List<String> names = new ArrayList<>();
    for (Instance instance : module.instances()) {
      if (Unit.of(instance) != null) {
        names.add(instance.name());
      }
    }
    return names;
  }

  /** {@code analyze} finds the conflicts of a module that has no units left, reporting nothing. */
  public static PipelinedUnits bind(
      RuleModule module, BindingPolicy policy, Function<RuleModule, Analysis> analyze) {
    Operations operations = new Operations(module);
    List<PhysicalUnit> units = BindUnits.run(module, operations, policy, analyze);
    return new PipelinedUnits(
        units, LowerUnits.run(module, operations, units, false), operations::destinationsOf);
  }

  public RuleModule module() {
    return lowered.module();
  }

  public Netlist connect(Netlist netlist) {
    return ForwardResults.run(netlist, units, lowered.results());
  }

  public List<Placement> placements() {
    List<Placement> placements = new ArrayList<>();
    for (PhysicalUnit unit : units) {
      for (Unit member : unit.members()) {
        if (member.isMemory()) {
          placements.add(new Placement(member.name(), unit.name(), unit.baseOf(member)));
        }
      }
    }
    return placements;
  }

  /** Lists the physical units, what each stands for, and its forwarding paths. */
  public String report() {
    StringBuilder text = new StringBuilder();
    for (PhysicalUnit unit : units) {
      text.append("\nunit ").append(unit.name()).append(": ").append(describe(unit));
      text.append("\n  stands for: ");
      text.append(unit.members().stream().map(Unit::name).collect(Collectors.joining(", ")));
      for (Expr operation : unit.operations()) {
        text.append("\n  ").append(unit.request(operation).method()).append(": ").append(operation);
        text.append(", forwarded to ").append(String.join(", ", destinations.apply(operation)));
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static String describe(PhysicalUnit unit) {
    Unit model = unit.model();
    String kind =
        model.isMemory()
            ? (model.hasOnePort() ? "single-port RAM of " : "RAM of ") + unit.depth() + " x "
            : "multiplier of ";
    return kind + unit.width() + " bits, latency " + model.latency();
  }
}
