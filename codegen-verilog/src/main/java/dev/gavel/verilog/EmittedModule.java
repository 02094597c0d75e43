package dev.gavel.verilog;

import dev.gavel.templates.Primitives;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The Verilog file of one module.
 *
 * @param instantiated the names of the modules that it instantiates directly, sorted
 * @param primitiveNames the primitives that it needs, directly or not
 */
public record EmittedModule(
    String name, String text, List<String> instantiated, List<String> primitiveNames) {
  /** The text of each primitive that belongs beside this module, by module name. */
  public SortedMap<String, String> primitives() {
    SortedMap<String, String> sources = new TreeMap<>();
    for (String module : primitiveNames) {
      sources.put(module, Primitives.source(module));
    }
    return sources;
  }
}
