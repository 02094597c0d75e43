package dev.gavel.frontend.boundary;

import dev.gavel.frontend.symbols.CompiledPackage;
import dev.gavel.frontend.symbols.Pragma;
import dev.gavel.frontend.symbols.ValueDecl;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.diag.Suggestions;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A definition that becomes a Verilog module of its own.
 *
 * @param isFunction whether it is a {@code noinline} function rather than a module
 */
public record Boundary(QualifiedName definition, boolean isFunction, Span span) {
  /** The boundary that {@code declaration} has if it is synthesized. */
  public static Boundary of(ValueDecl declaration) {
    return new Boundary(declaration.name(), has(declaration, "noinline"), declaration.span());
  }

  /**
   * Lists a package's boundaries: those that it marks, in source order, then those that the command
   * line adds. A requested name that the package lacks is reported.
   */
  public static List<Boundary> allIn(
      CompiledPackage compiled, List<String> requested, Diagnostics diagnostics) {
    Set<String> names = new LinkedHashSet<>();
    for (String name : compiled.attributedValues()) {
      ValueDecl value = compiled.values().get(name);
      if (value != null && (has(value, "synthesize") || has(value, "noinline"))) {
        names.add(name);
      }
    }
    names.addAll(requested);
    List<Boundary> boundaries = new ArrayList<>();
    for (String name : names) {
      ValueDecl value = compiled.values().get(name);
      if (value == null) {
        diagnostics.report(unknown(compiled, name));
      } else {
        boundaries.add(of(value));
      }
    }
    return boundaries;
  }

  /** The name of the Verilog module, and of its file. */
  public String moduleName() {
    return isFunction ? "module_" + definition.name() : definition.name();
  }

  /** The fault of asking for a definition that a package lacks, shown at the one most like it. */
  public static Diagnostic unknown(CompiledPackage compiled, String name) {
    List<String> modules = modulesOf(compiled);
    List<String> near = Suggestions.near(name, modules);
    ValueDecl meant = near.isEmpty() ? null : compiled.values().get(near.get(0));
    return ElaborationFault.UNKNOWN_TOP
        .at(Severity.ERROR, meant == null ? Span.NONE : meant.span(), compiled.name(), name)
        .withNote(modules.isEmpty() ? "it has no modules" : Suggestions.insteadOf(name, modules));
  }

  private static List<String> modulesOf(CompiledPackage compiled) {
    List<String> names = new ArrayList<>();
    compiled
        .values()
        .forEach(
            (name, value) -> {
              if (Layout.isModule(value.scheme())) {
                names.add(name);
              }
            });
    return names;
  }

  private static boolean has(ValueDecl declaration, String attribute) {
    return Pragma.find(declaration.pragmas(), attribute) != null;
  }
}
