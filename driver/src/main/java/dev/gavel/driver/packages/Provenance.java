package dev.gavel.driver.packages;

import java.util.List;
import java.util.Map;

/**
 * What a package was made from, and what was made with it. Contents are digests, and paths are
 * relative to the package's file, so that a build tree can be moved.
 *
 * @param inputs the source, then each file that its includes found or looked for in vain
 * @param macros the macros that {@code -D} could have decided
 * @param checkFlags the flags that affected reading and checking, those macros included
 * @param generateFlags the flags that affected its modules; 0 if none was generated
 * @param marksModules whether the source asks for any module to be synthesized
 * @param modules the modules generated, by their Verilog names
 */
public record Provenance(
    Map<String, Long> inputs,
    List<String> macros,
    long checkFlags,
    long generateFlags,
    boolean marksModules,
    Map<String, Long> outputs,
    Map<String, Module> modules) {

  /** Stands in {@link #inputs} for a file that did not exist. */
  public static final long ABSENT = -1;

  /** A generated module's file, and the modules that it instantiates. */
  public record Module(String file, List<String> instantiated) {}
}
