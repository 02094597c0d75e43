package dev.gavel.verilog;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * The Verilog file of one module.
 *
 * @param instantiated the names of the modules that it instantiates directly, sorted
 * @param primitives the text of each primitive that belongs beside it, by module name
 * @param signalNames what the text calls each register, cell output and remaining net of the
 *     netlist
 * @param instanceNames what it calls each cell
 */
public record EmittedModule(
    String name,
    String text,
    List<String> instantiated,
    SortedMap<String, String> primitives,
    Map<String, String> signalNames,
    Map<String, String> instanceNames) {}
