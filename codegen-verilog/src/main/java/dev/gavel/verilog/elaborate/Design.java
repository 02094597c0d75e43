package dev.gavel.verilog.elaborate;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.source.SearchPath;
import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.source.parse.VerilogParser.ModuleContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The modules of some Verilog files, each elaborated once for each set of parameter values. */
public final class Design {
  /** Of generate blocks and elaborated modules together. */
  private static final int MOST_SCOPES = 250_000;

  private static final int DEEPEST_HIERARCHY = 200;

  private final SearchPath search;
  private final Diagnostics findings;
  private final Map<String, Definition> definitions = new HashMap<>();
  private final Map<List<Object>, Unit> units = new LinkedHashMap<>();
  private int depth;
  private int scopes;

  /** The text of a module. */
  public record Definition(VerilogFile file, ModuleContext module) {}

  /** Modules that no added file defines are sought on the search path. */
  public Design(SearchPath search, Diagnostics findings) {
    this.search = search;
    this.findings = findings;
  }

  /** Makes a file's modules known, and returns their names. */
  public List<String> add(VerilogFile file) {
    List<String> names = new ArrayList<>();
    for (ModuleContext module : file.modules()) {
      String name = VerilogFile.name(module.name);
      if (definitions.putIfAbsent(name, new Definition(file, module)) != null) {
        findings.warning(VerilogTrap.DUPLICATE, file.span(module.name), name);
      }
      names.add(name);
    }
    return names;
  }

  /** Returns null if there is no module of that name. */
  public @Nullable Definition definition(String name) {
    if (!definitions.containsKey(name) && name.matches("[\\w$]+")) {
      search
          .find(name + ".v")
          .or(() -> search.find(name + ".sv"))
          .ifPresent(file -> add(new VerilogFile(file, search)));
    }
    return definitions.get(name);
  }

  /**
   * Elaborates a module, or returns null if there is none of that name.
   *
   * @param overrides keyed by a parameter's name, or by its position from 0
   */
  public @Nullable Unit unit(String name, Map<String, Constant> overrides, Span from) {
    Definition definition = definition(name);
    List<Object> key = List.of(name, overrides);
    if (definition == null || units.containsKey(key)) {
      return units.get(key);
    } else if (depth >= DEEPEST_HIERARCHY) {
      throw VerilogTrap.ENDLESS_MODULE.error(from, name, DEEPEST_HIERARCHY);
    }
    scopes = depth == 0 ? 0 : scopes;
    countScope(from);
    Unit unit = new Unit(name);
    depth++;
    try {
      new ModuleElaborator(this, overrides, new Block(definition.file, unit, findings))
          .run(definition.module);
    } finally {
      depth--;
    }
    units.put(key, unit);
    return unit;
  }

  /** Elaborates only a module's parameters and declarations; null if there is no such module. */
  public @Nullable Unit outline(String name, Map<String, Constant> overrides) {
    Definition definition = definition(name);
    if (definition == null) {
      return null;
    }
    Unit unit = new Unit(name);
    new ModuleElaborator(this, overrides, new Block(definition.file, unit, findings))
        .outline(definition.module);
    return unit;
  }

  void countScope(Span span) {
    if (++scopes > MOST_SCOPES) {
      throw VerilogTrap.TOO_MANY_SCOPES.error(span, MOST_SCOPES);
    }
  }

  /** All that has been elaborated, children first. */
  public List<Unit> units() {
    return List.copyOf(units.values());
  }
}
