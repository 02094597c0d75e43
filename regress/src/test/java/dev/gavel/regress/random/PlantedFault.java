package dev.gavel.regress.random;

import dev.gavel.driver.build.CompiledModule;
import dev.gavel.driver.build.Generation;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.expr.Rewriter;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.rules.ConflictTable;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.scheduler.ScheduledModule;
import dev.gavel.scheduler.Scheduler;
import dev.gavel.scheduler.lower.BuildNetlist;
import dev.gavel.scheduler.model.Plan;
import dev.gavel.scheduler.model.Schedule;
import dev.gavel.verilog.EmittedModule;
import dev.gavel.verilog.VerilogBackend;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * A mistake that a stage of the compiler might make. It spoils that stage's result, and the later
 * stages then run as usual.
 */
record PlantedFault(String name, BiFunction<CompiledModule, Generation, CompiledModule> spoil) {

  static List<PlantedFault> inTheScheduler() {
    return List.of(
        inSchedule("lets rules that conflict fire together", PlantedFault::withoutBlockers),
        inSchedule("reverses the execution order", PlantedFault::reversed),
        new PlantedFault("ignores a child's conflicts", PlantedFault::ignoringChildren),
        inNetlist(
            "takes a FIFO never to be full",
            (exprs, expr) ->
                expr.op() == Op.NET && expr.name().contains("$FULL_N") ? exprs.bool(true) : expr),
        inNetlist(
            "forwards nothing to a composed rule",
            (exprs, expr) ->
                expr.op() == Op.NET && expr.name().matches("s\\d\\$Q_OUT_s\\d")
                    ? exprs.net(expr.name().substring(0, 2), expr.width())
                    : expr));
  }

  static List<PlantedFault> inTheSimplifier() {
    return List.of(
        inNetlist(
            "forgets the sign of a comparison",
            (exprs, expr) ->
                expr.op() == Op.LESS_SIGNED
                    ? exprs.binary(Op.LESS, expr.operand(0), expr.operand(1))
                    : expr),
        inNetlist(
            "takes c ? k : x, for a constant k, to be x",
            (exprs, expr) ->
                expr.op() == Op.MUX && expr.operand(1).isConstant() ? expr.operand(2) : expr),
        inNetlist(
            "takes subtraction to commute",
            (exprs, expr) ->
                expr.op() == Op.SUBTRACT
                    ? exprs.binary(Op.SUBTRACT, expr.operand(1), expr.operand(0))
                    : expr),
        inNetlist(
            "extends signs with zeros",
            (exprs, expr) ->
                expr.op() == Op.SIGN_EXTEND ? exprs.resize(expr.operand(0), expr.width()) : expr));
  }

  static List<PlantedFault> inThePrinter() {
    return List.of(
        inText("drops the brackets of an operand", "([-~*&] ?)\\(([^()]* [^()]*)\\)", "$1$2"),
        inText("writes >> for >>>", ">>>", ">>"),
        inText("leaves $signed out of a task", "(\\$display\\(.*)\\$signed", "$1\\$unsigned"),
        inText("writes a decimal number as hexadecimal", "(?<!32)'d", "'h"),
        inText("assigns registers with =", "<= `BSV_ASSIGNMENT_DELAY", "="));
  }

  private static PlantedFault inSchedule(String name, UnaryOperator<Schedule> mistake) {
    return new PlantedFault(
        name,
        (module, settings) -> {
          ScheduledModule right = module.scheduled();
          Plan plan = with(right.plan(), "schedule", mistake.apply(right.plan().schedule()));
          Netlist netlist = BuildNetlist.run(plan, List.of());
          return emit(module, with(with(right, "plan", plan), "netlist", netlist), settings);
        });
  }

  private static Schedule withoutBlockers(Schedule schedule) {
    return with(schedule, "blockers", Collections.nCopies(schedule.blockers().size(), List.of()));
  }

  private static Schedule reversed(Schedule schedule) {
    List<Integer> order = new ArrayList<>(schedule.execution());
    Collections.reverse(order);
    return with(schedule, "execution", order);
  }

  private static CompiledModule ignoringChildren(CompiledModule module, Generation settings) {
    List<Instance> instances = new ArrayList<>();
    for (Instance instance : module.rules().instances()) {
      ModuleSignature signature = instance.signature();
      instances.add(
          signature.origin() == ModuleSignature.Origin.SYNTHESIZED
              ? with(instance, "signature", with(signature, "conflicts", ConflictTable.EMPTY))
              : instance);
    }
    RuleModule rules = with(module.rules(), "instances", instances);
    return emit(
        module, Scheduler.schedule(rules, settings.scheduler(), new Diagnostics()), settings);
  }

  private static PlantedFault inNetlist(String name, BiFunction<Exprs, Expr, Expr> mistake) {
    return new PlantedFault(
        name,
        (module, settings) -> {
          Netlist right = module.scheduled().netlist();
          Rewriter rewriter =
              new Rewriter(right.exprs(), expr -> mistake.apply(right.exprs(), expr));
          List<Netlist.Net> nets =
              right.nets().stream()
                  .map(net -> with(net, "value", rewriter.rewrite(net.value())))
                  .toList();
          return emit(
              module, with(module.scheduled(), "netlist", with(right, "nets", nets)), settings);
        });
  }

  private static PlantedFault inText(String name, String pattern, String replacement) {
    return new PlantedFault(
        name,
        (module, settings) -> {
          EmittedModule right = module.emitted();
          return with(
              module,
              "emitted",
              with(right, "text", right.text().replaceAll(pattern, replacement)));
        });
  }

  private static CompiledModule emit(
      CompiledModule module, ScheduledModule scheduled, Generation settings) {
    EmittedModule emitted = VerilogBackend.emit(scheduled.netlist(), settings.verilog());
    return with(with(module, "scheduled", scheduled), "emitted", emitted);
  }

  /** A copy of a record with one component replaced, so that no stage needs a hook for this. */
  @SuppressWarnings("unchecked")
  private static <R extends Record> R with(R original, String component, Object value) {
    RecordComponent[] components = original.getClass().getRecordComponents();
    List<String> names = Arrays.stream(components).map(RecordComponent::getName).toList();
    try {
      Object[] values = new Object[components.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = components[i].getAccessor().invoke(original);
      }
      values[names.indexOf(component)] = value;
      Class<?>[] types =
          Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
      return (R) original.getClass().getConstructor(types).newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  Laboratory.Compiled plantIn(Laboratory.Compiled design) {
    return new Laboratory.Compiled(
        design.settings(),
        design.modules().stream().map(module -> spoil.apply(module, design.settings())).toList());
  }

  @Override
  public String toString() {
    return name;
  }
}
