package dev.gavel.verify.validate;

import dev.gavel.ir.diag.ValidationFault;
import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.netlist.Placement;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.simulate.Bits;
import dev.gavel.verify.simulate.ModuleInstance;
import dev.gavel.verify.simulate.Signal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One simulated instance of a synthesized module, seen by the names of its netlist. */
final class ModuleView {
  private final Map<String, WrittenModule> modules;
  private final WrittenModule module;
  private final ModuleInstance instance;
  private final Map<String, Expr> definitions = new HashMap<>();
  private final Map<String, Netlist.Register> registers = new HashMap<>();

  private final Map<String, ModuleView> children = new HashMap<>();

  ModuleView(ModuleInstance instance, Map<String, WrittenModule> modules) {
    this.modules = modules;
    this.module = Objects.requireNonNull(modules.get(instance.module()), instance.module());
    this.instance = instance;
    module.netlist().nets().forEach(net -> definitions.put(net.name(), net.value()));
    module.netlist().registers().forEach(register -> registers.put(register.name(), register));
    requireAllState();
  }

  /** Rules that read state which is not there could not be followed. */
  private void requireAllState() {
    for (Netlist.Register register : module.netlist().registers()) {
      require(signal(register.name()) != null, register.name(), register.span());
    }
    for (Netlist.Cell cell : module.netlist().cells()) {
      require(cell(cell.name()) != null, cell.name(), cell.span());
    }
  }

  private static void require(boolean isPresent, String name, Span span) {
    if (!isPresent) {
      throw ValidationFault.NOT_SIMULATED
          .error(span, "Verilog that leaves out `" + name + "`")
          .withNote("validate without -remove-unused-modules");
    }
  }

  ModuleInstance instance() {
    return instance;
  }

  /** Where the module of one of the synthesized instances is defined. */
  Span sourceOf(ModuleInstance synthesized) {
    return Objects.requireNonNull(modules.get(synthesized.module())).netlist().span();
  }

  /** The physical RAMs that hold a pipelined one. */
  List<Placement> placementsOf(Instance ram) {
    return module.placements().stream().filter(it -> it.instance().equals(ram.name())).toList();
  }

  /** A rule that the scheduler has removed has no such net, and never fires. */
  Supplier<Bits> willFire(String signal) {
    String net = "WILL_FIRE_" + signal;
    return definitions.containsKey(net) ? reader(net, 1) : () -> Bits.LOW;
  }

  /** The view of the synthesized instance at the end of a path of them. */
  ModuleView below(List<String> path) {
    ModuleView view = this;
    for (String name : path) {
      ModuleInstance child = Objects.requireNonNull(view.cell(name), name);
      view = view.children.computeIfAbsent(name, unused -> new ModuleView(child, modules));
    }
    return view;
  }

  @Nullable ModuleInstance cell(String name) {
    String written = module.verilog().instanceNames().get(name);
    return written == null ? null : instance.child(written);
  }

  /** The cells made for {@code owner} whose names are its name and then a match of the pattern. */
  List<ModuleInstance> cells(Instance owner, String pattern) {
    List<ModuleInstance> found = new ArrayList<>();
    for (Netlist.Cell cell : module.netlist().cells()) {
      ModuleInstance simulated = cell(cell.name());
      if (simulated != null
          && cell.span().equals(owner.span())
          && cell.name().startsWith(owner.name())
          && cell.name().substring(owner.name().length()).matches(pattern)) {
        found.add(simulated);
      }
    }
    return found;
  }

  /** The register made for {@code owner} whose name ends in {@code suffix}. */
  @Nullable Signal register(Instance owner, String suffix) {
    String wanted = owner.name() + suffix;
    Netlist.Register register = registers.get(wanted);
    // A name that a port or another net has taken gains a number.
    for (int clashes = 1; clashes < 3 && !isOf(register, owner); clashes++) {
      register = suffix.isEmpty() ? registers.get(wanted + "_" + clashes) : null;
    }
    return register != null && isOf(register, owner) ? signal(register.name()) : null;
  }

  private static boolean isOf(Netlist.@Nullable Register register, Instance owner) {
    return register != null && register.span().equals(owner.span());
  }

  private @Nullable Signal signal(String net) {
    String written = module.verilog().signalNames().get(net);
    return written == null ? null : instance.signal(written);
  }

  /**
   * Reads a net. The text has none for a constant, nor for what nothing reads; such a net is worked
   * out from the netlist, on the values of the signals that the text does have.
   */
  Supplier<Bits> reader(String net, int width) {
    Signal signal = signal(net);
    Expr definition = definitions.get(net);
    if (signal != null) {
      return signal::get;
    } else if (definition == null) {
      return () -> Bits.unknown(width);
    }
    return () -> new Evaluation().of(definition);
  }

  private final class Evaluation {
    private final Map<Expr, BigInteger> known = new HashMap<>();
    private boolean isUnknown;

    Bits of(Expr expr) {
      BigInteger value = valueOf(expr);
      return isUnknown ? Bits.unknown(expr.width()) : Bits.of(expr.width(), value);
    }

    private BigInteger valueOf(Expr expr) {
      BigInteger value = known.get(expr);
      if (value == null) {
        value =
            switch (expr.op()) {
              case NET -> net(expr.name());
              case INPUT, ARGUMENT, PARAMETER -> read(instance.signal(expr.name()));
              case TASK_RESULT, FOREIGN, STRING, REAL -> read(null);
              default -> BitVectors.evaluate(expr, this::valueOf);
            };
        known.put(expr, value);
      }
      return value;
    }

    private BigInteger net(String name) {
      Signal signal = signal(name);
      Expr definition = definitions.get(name);
      return signal == null && definition != null ? valueOf(definition) : read(signal);
    }

    private BigInteger read(@Nullable Signal signal) {
      isUnknown |= signal == null || !signal.get().isKnown();
      return signal == null ? BigInteger.ZERO : signal.get().ones();
    }
  }
}
