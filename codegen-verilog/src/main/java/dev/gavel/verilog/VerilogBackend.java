package dev.gavel.verilog;

import dev.gavel.ir.netlist.Netlist;
import dev.gavel.templates.Primitives;
import dev.gavel.verilog.lower.ModuleLowering;
import dev.gavel.verilog.print.ModulePrinter;
import dev.gavel.verilog.simplify.DeadLogic;
import dev.gavel.verilog.simplify.NetInliner;
import dev.gavel.verilog.simplify.SimplifiedNetlist;
import dev.gavel.verilog.tree.VerilogModule;
import dev.gavel.verilog.width.ExactWidths;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Turns a netlist into Verilog-2005. */
public final class VerilogBackend {
  private VerilogBackend() {}

  /** Loads the templates. Calling this is optional: an idle thread can do it ahead of time. */
  public static void prepare() {
    ModulePrinter.prepare();
    Primitives.sources(List.of("FIFO2"));
  }

  /**
   * Runs the passes of the back end. The same netlist always gives the same text.
   *
   * @throws dev.gavel.ir.diag.CompileError if a name that others rely on cannot be written
   */
  public static EmittedModule emit(Netlist netlist, VerilogOptions options) {
    Netlist used = options.removeUnusedModules() ? DeadLogic.withoutUnusedState(netlist) : netlist;
    SimplifiedNetlist simplified = NetInliner.run(used, options);
    ModuleLowering.Result lowered = ModuleLowering.run(simplified, options);
    VerilogModule module = lowered.module();
    ExactWidths.require(module);
    Set<String> instantiated = new TreeSet<>();
    for (Netlist.Cell cell : used.cells()) {
      instantiated.add(cell.module());
    }
    return new EmittedModule(
        module.name(),
        ModulePrinter.print(module, options.verilog95()),
        List.copyOf(instantiated),
        PrimitiveUses.of(used),
        lowered.signalNames(),
        lowered.instanceNames());
  }
}
