package dev.gavel.scheduler.lower;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.rules.Clock;
import dev.gavel.ir.rules.SystemTask;
import dev.gavel.scheduler.analysis.FindAlarms;
import dev.gavel.scheduler.firing.FiringLogic;
import dev.gavel.scheduler.model.Alarm;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Effects;
import dev.gavel.scheduler.model.Plan;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Lists the system tasks of each clock: in execution order, then in source order. */
final class OrderTasks {
  private final Plan plan;
  private final Design design;
  private final Nets nets;
  private final Map<Integer, Netlist.TaskBlock> blocks = new TreeMap<>();

  private OrderTasks(Plan plan, Nets nets) {
    this.plan = plan;
    this.design = plan.design();
    this.nets = nets;
  }

  static List<Netlist.TaskBlock> run(Plan plan, FiringLogic firing, Nets nets) {
    OrderTasks order = new OrderTasks(plan, nets);
    Design design = plan.design();
    FindAlarms alarms = new FindAlarms(plan);
    for (int step : plan.schedule().execution()) {
      if (step < design.size()) {
        for (Effects.ConditionalTask task : plan.usage().effects(step).tasks()) {
          order.add(List.of(step), order.firesAnd(step, task.condition(), firing), task.task());
        }
      }
      alarms.after(step).forEach(alarm -> order.add(alarm, firing));
    }
    return List.copyOf(order.blocks.values());
  }

  private Expr firesAnd(int activity, Expr condition, FiringLogic firing) {
    return design.exprs().and(firing.willFire(activity), nets.translate(condition));
  }

  private void add(Alarm alarm, FiringLogic firing) {
    Expr one = firesAnd(alarm.one().activity(), alarm.one().condition(), firing);
    List<Expr> others =
        alarm.others().stream().map(it -> firesAnd(it.activity(), it.condition(), firing)).toList();
    Expr format = design.exprs().string(alarm.text().replace("%", "%%"));
    add(
        alarm.watched(),
        design.exprs().and(one, design.exprs().anyOf(others)),
        new SystemTask(
            "$display", List.of(new SystemTask.Argument(format, false)), null, alarm.span()));
  }

  /** The task runs on the first owner's clock, unless state of any owner is in reset. */
  private void add(List<Integer> owners, Expr condition, SystemTask task) {
    Set<Expr> resets = new LinkedHashSet<>();
    for (int owner : owners) {
      resets.addAll(nets.translate(plan.usage().effects(owner).resets()));
    }
    List<SystemTask.Argument> arguments = new ArrayList<>();
    for (SystemTask.Argument argument : task.arguments()) {
      arguments.add(new SystemTask.Argument(nets.translate(argument.value()), argument.signed()));
    }
    SystemTask translated = new SystemTask(task.name(), arguments, task.result(), task.span());
    Clock clock = design.activity(owners.get(0)).clock();
    Expr oscillator = nets.translate(clock.oscillator());
    Netlist.TaskBlock block =
        blocks.computeIfAbsent(
            clock.domain(),
            domain -> new Netlist.TaskBlock(oscillator, new ArrayList<>(), new ArrayList<>()));
    if (!block.clock().equals(oscillator) && !block.otherClocks().contains(oscillator)) {
      block.otherClocks().add(oscillator);
    }
    block.tasks().add(new Netlist.GuardedTask(condition, List.copyOf(resets), translated));
  }
}
