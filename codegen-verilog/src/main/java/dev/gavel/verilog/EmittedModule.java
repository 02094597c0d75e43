package dev.gavel.verilog;

import java.util.List;
import java.util.SortedMap;

/**
 * The Verilog file of one module.
 *
 * @param instantiated the names of the modules that it instantiates directly, sorted
 * @param primitives the text of each primitive that belongs beside it, by module name
 */
public record EmittedModule(
    String name, String text, List<String> instantiated, SortedMap<String, String> primitives) {}
