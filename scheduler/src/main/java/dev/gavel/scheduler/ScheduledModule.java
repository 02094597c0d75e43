package dev.gavel.scheduler;

import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.rules.ModuleSignature;
import java.util.function.Supplier;

/**
 * The scheduler's result.
 *
 * @param signature the module as its parents see it, with its conflicts and paths
 * @param report writes the text for {@code -show-schedule} and {@code --dump=schedule}
 */
public record ScheduledModule(
    ModuleSignature signature, Netlist netlist, Supplier<String> report) {}
