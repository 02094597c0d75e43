package dev.gavel.driver.build;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.verilog.lint.ImportCheck;
import dev.gavel.verilog.source.SearchPath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Compares the user's imports with the Verilog files that lie beside the source or on the path. */
final class ImportedVerilog {
  private ImportedVerilog() {}

  static void check(RuleModule module, Netlist netlist, Layout layout, Diagnostics diagnostics) {
    Set<String> imported = new HashSet<>();
    for (Instance instance : module.instances()) {
      if (instance.signature().origin() == ModuleSignature.Origin.IMPORTED) {
        imported.add(instance.name());
      }
    }
    if (imported.isEmpty()) {
      return;
    }
    List<Path> folders = new ArrayList<>(List.of(Path.of(module.span().file()).resolveSibling("")));
    folders.addAll(layout.searchPath());
    folders.addAll(layout.verilogPath());
    SearchPath search = new SearchPath(layout.workingDirectory(), folders, List.of());
    Set<List<Object>> checked = new HashSet<>();
    for (Netlist.Cell cell : netlist.cells()) {
      // A vector of like instances is read once.
      if (imported.contains(cell.name())
          && checked.add(List.of(cell.module(), cell.parameters(), cell.span()))) {
        ImportCheck.run(cell, netlist.inouts(), search, diagnostics);
      }
    }
  }
}
