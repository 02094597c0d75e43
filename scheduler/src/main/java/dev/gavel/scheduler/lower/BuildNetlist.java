package dev.gavel.scheduler.lower;

import dev.gavel.ir.currency.Currency;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Sort;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.rules.InlinedState;
import dev.gavel.ir.rules.InoutNet;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.Method;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.Parameter;
import dev.gavel.ir.rules.Port;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.scheduler.firing.FiringLogic;
import dev.gavel.scheduler.model.Arbiter;
import dev.gavel.scheduler.model.Plan;
import dev.gavel.scheduler.model.Stages;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Assembles the netlist of a scheduled module. */
public final class BuildNetlist {
  private final Plan plan;
  private final RuleModule module;
  private final Nets nets;
  private final FiringLogic firing;
  private final List<Netlist.Register> registers = new ArrayList<>();
  private final List<Netlist.Cell> cells = new ArrayList<>();

  private BuildNetlist(Plan plan) {
    this.plan = plan;
    this.module = plan.design().module();
    this.nets = new Nets(plan);
    this.firing = new FiringLogic(plan.design(), plan.schedule(), plan.arbiters(), nets);
  }

  /** The {@code removed} rules, which must never fire, get no logic. */
  public static Netlist run(Plan plan, List<Integer> removed) {
    BuildNetlist builder = new BuildNetlist(plan);
    for (int activity : removed) {
      builder.firing.remove(activity);
    }
    return builder.build();
  }

  private Netlist build() {
    List<Parameter> parameters = new ArrayList<>(module.signature().parameters());
    parameters.removeIf(parameter -> parameter.sort() == Sort.BITS && parameter.width() == 0);
    List<Port> inputs = inputs();
    reserveOwnNames(parameters, inputs);
    for (int activity : plan.schedule().urgency()) {
      firing.canFire(activity);
      firing.willFire(activity);
    }
    connectInstances(FoldCalls.run(plan, firing, nets));
    registers.addAll(firing.arbiterRegisters(this::resetOf));
    List<Netlist.Output> outputs = outputs();
    List<Netlist.TaskBlock> tasks = OrderTasks.run(plan, firing, nets);
    return new Netlist(
        module.name(),
        module.span(),
        module.exprs(),
        parameters,
        inputs,
        outputs,
        nets.all(),
        registers,
        cells,
        tasks,
        module.inouts(),
        module.foreignFunctions(),
        module.comments());
  }

  private void connectInstances(Currency currency) {
    List<StagedFifo> fifos = new ArrayList<>();
    for (Instance instance : module.instances()) {
      InstancePorts ports = InstancePorts.of(instance, currency);
      InlinedState kind = InlinedState.of(instance.signature());
      Stages stages = Stages.of(instance);
      if (stages != null) {
        StagedInstance staged = new StagedInstance(instance, stages, ports, nets, module.exprs());
        switch (stages.kind()) {
          case REGISTER, CONCURRENT_REGISTER, COUNTER ->
              registers.add(StagedRegister.lower(staged));
          case FIFO, LOOPY_FIFO -> fifos.add(StagedFifo.start(staged));
          case REGISTER_FILE -> cells.addAll(StagedRegisterFile.lower(staged));
        }
      } else if (kind == null) {
        Netlist.Cell cell = ConnectCell.run(instance, ports, nets);
        cells.add(new PortParts(instance.signature(), module.exprs()).spread(cell, instance, nets));
      } else {
        Netlist.Register register = InlineState.run(kind, instance, ports, nets, module.exprs());
        if (register != null) {
          registers.add(register);
        }
      }
    }
    if (!fifos.isEmpty()) {
      Predicate<Expr> canHold = nets.feasibility();
      for (StagedFifo fifo : fifos) {
        registers.addAll(fifo.finish(canHold));
      }
    }
  }

  /** Ports and parameters cannot be renamed, so they get their names before any net does. */
  private void reserveOwnNames(List<Parameter> parameters, List<Port> inputs) {
    for (Parameter parameter : parameters) {
      nets.reserve(parameter.name());
    }
    for (Port input : inputs) {
      nets.reserve(input.name());
    }
    for (MethodSignature method : module.signature().methods()) {
      if (method.result() != null) {
        for (Port wire : method.result().wires()) {
          nets.reserve(wire.name());
        }
      }
      if (method.ready() != null) {
        nets.reserve(method.ready());
      }
    }
    for (RuleModule.Output output : module.outputs()) {
      nets.reserve(output.port());
    }
    for (InoutNet inout : module.inouts()) {
      for (String port : inout.ownPorts()) {
        nets.reserve(port);
      }
    }
  }

  private List<Port> inputs() {
    ModuleSignature signature = module.signature();
    List<Port> inputs = new ArrayList<>();
    for (ModuleSignature.Input input : signature.inputs()) {
      inputs.add(input.port());
    }
    for (ModuleSignature.ClockPort clock : signature.clocks()) {
      if (!clock.isOutput()) {
        addBit(clock.oscillator(), inputs);
        addBit(clock.gate(), inputs);
      }
    }
    for (ModuleSignature.ResetPort reset : signature.resets()) {
      if (!reset.isOutput()) {
        addBit(reset.port(), inputs);
      }
    }
    for (MethodSignature method : signature.methods()) {
      for (Port argument : method.arguments()) {
        inputs.addAll(argument.wires());
      }
      addBit(method.enable(), inputs);
    }
    inputs.removeIf(port -> port.width() == 0);
    return inputs;
  }

  private static void addBit(@Nullable String port, List<Port> ports) {
    if (port != null) {
      ports.add(new Port(port, 1));
    }
  }

  private List<Netlist.Output> outputs() {
    List<Netlist.Output> outputs = new ArrayList<>();
    for (Method method : module.methods()) {
      MethodSignature signature = method.signature();
      Expr result = method.result();
      if (signature.result() != null && result != null && result.width() > 0) {
        outputs.addAll(
            PortParts.outputs(signature.result(), nets.translate(result), module.exprs()));
      }
      if (signature.ready() != null) {
        outputs.add(new Netlist.Output(signature.ready(), firing.ready(method)));
      }
    }
    for (RuleModule.Output output : module.outputs()) {
      outputs.add(new Netlist.Output(output.port(), nets.translate(output.value())));
    }
    return outputs;
  }

  /** An arbiter restarts with the state that its rules use, or else with the module. */
  private @Nullable Expr resetOf(Arbiter arbiter) {
    for (int activity : arbiter.activities()) {
      List<Expr> resets = plan.usage().effects(activity).resets();
      if (!resets.isEmpty()) {
        return nets.translate(resets.get(0));
      }
    }
    for (ModuleSignature.ResetPort reset : module.signature().resets()) {
      if (!reset.isOutput() && reset.port() != null) {
        return module.exprs().input(reset.port(), 1);
      }
    }
    return null;
  }
}
