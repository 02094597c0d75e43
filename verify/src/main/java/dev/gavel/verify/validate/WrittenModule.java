package dev.gavel.verify.validate;

import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.netlist.Placement;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.verilog.EmittedModule;
import java.util.List;

/**
 * What the compiler made of one synthesized module.
 *
 * @param signature as its parents see it, with its conflicts
 * @param netlist says where in the text to look; only the text is simulated
 */
public record WrittenModule(
    ModuleSignature signature,
    Netlist netlist,
    List<Placement> placements,
    EmittedModule verilog) {}
