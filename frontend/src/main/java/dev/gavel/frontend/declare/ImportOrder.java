package dev.gavel.frontend.declare;

import dev.gavel.frontend.symbols.CompiledPackage;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.ir.diag.InternalCompilerError;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Decides which of two imports hides the other's names, as bsc does, whatever order they are
 * written in: a package hides those it builds on, and otherwise the later in the alphabet wins.
 */
final class ImportOrder {
  private ImportOrder() {}

  /** Returns the named packages, each before any that hides it. */
  static List<CompiledPackage> weakestFirst(List<String> names, Packages packages) {
    SortedMap<String, CompiledPackage> waiting = new TreeMap<>();
    for (String name : names) {
      addWithImports(name, packages, waiting);
    }
    List<CompiledPackage> ordered = new ArrayList<>();
    while (!waiting.isEmpty()) {
      CompiledPackage next = firstReady(waiting);
      waiting.remove(next.name());
      if (names.contains(next.name())) {
        ordered.add(next);
      }
    }
    return ordered;
  }

  /** Whether the package {@code from} is {@code to}, or imports it directly or not. */
  static boolean reaches(String from, String to, Packages packages) {
    Map<String, CompiledPackage> reached = new HashMap<>();
    addWithImports(from, packages, reached);
    return reached.containsKey(to);
  }

  private static void addWithImports(
      String name, Packages packages, Map<String, CompiledPackage> into) {
    CompiledPackage found = packages.find(name);
    if (found != null && into.putIfAbsent(name, found) == null) {
      for (String imported : found.imports()) {
        addWithImports(imported, packages, into);
      }
    }
  }

  private static CompiledPackage firstReady(SortedMap<String, CompiledPackage> waiting) {
    for (CompiledPackage candidate : waiting.values()) {
      if (Collections.disjoint(waiting.keySet(), candidate.imports())) {
        return candidate;
      }
    }
    throw new InternalCompilerError("compiled packages import each other");
  }
}
