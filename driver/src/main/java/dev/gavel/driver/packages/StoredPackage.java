package dev.gavel.driver.packages;

import dev.gavel.frontend.symbols.CompiledPackage;
import dev.gavel.ir.rules.ModuleSignature;
import java.util.Map;

/**
 * The content of a {@code .bo} file.
 *
 * @param signatures its separately synthesized definitions, by name
 */
public record StoredPackage(
    CompiledPackage compiled, Map<String, ModuleSignature> signatures, Provenance provenance) {

  /**
   * What a package was made from and what was made with it, each as a digest.
   *
   * @param sources its source file and what that includes, by path
   * @param imports the files of the packages that it imports, by package name
   * @param checkFlags the flags that affect reading and checking
   * @param generateFlags the flags that affect Verilog; 0 if none was asked for
   * @param outputs the files generated from it, by path
   */
  public record Provenance(
      Map<String, Long> sources,
      Map<String, Long> imports,
      long checkFlags,
      long generateFlags,
      Map<String, Long> outputs) {}

  public String name() {
    return compiled.name();
  }
}
