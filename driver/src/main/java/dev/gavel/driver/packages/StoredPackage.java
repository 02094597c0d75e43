package dev.gavel.driver.packages;

import dev.gavel.frontend.symbols.CompiledPackage;
import dev.gavel.frontend.syntax.Fixity;
import dev.gavel.ir.rules.ModuleSignature;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * All that importers see of a package. While this stays the same, they need not be compiled again.
 *
 * @param signatures its separately synthesized definitions, by name
 * @param fixities its operators, which Classic importers need while they are parsed
 * @param imports the digests of the packages that it imports, by name
 */
public record StoredPackage(
    CompiledPackage compiled,
    Map<String, ModuleSignature> signatures,
    Map<String, Fixity> fixities,
    Map<String, Long> imports) {

  /** Leaves out the code of synthesized definitions, which their signatures stand for. */
  public static StoredPackage of(
      CompiledPackage whole,
      Map<String, ModuleSignature> signatures,
      Map<String, Fixity> fixities,
      Map<String, Long> imports) {
    var bodies = new LinkedHashMap<>(whole.bodies());
    bodies.keySet().removeAll(signatures.keySet());
    return new StoredPackage(whole.withBodies(bodies), signatures, fixities, imports);
  }

  public String name() {
    return compiled.name();
  }
}
