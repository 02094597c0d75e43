package dev.gavel.frontend.syntax;

import java.util.List;
import java.util.Map;

/**
 * One package.
 *
 * @param name from the {@code package} line, or else from the file's name
 * @param imports as written; the Prelude is implied
 * @param qualifiedOnly those of the imports whose names must be written with their package
 * @param exports what is exported, or if {@code exportsAll}, what is hidden
 * @param exportsAll whether everything that the package defines is exported, bar {@code exports}
 * @param fixities of the Classic operators that importers may use
 * @param macros the names that the preprocessor defined, for advice on a missing backtick
 */
public record CompilationUnit(
    Identifier name,
    List<Identifier> imports,
    List<String> qualifiedOnly,
    List<Export> exports,
    boolean exportsAll,
    Map<String, Fixity> fixities,
    List<String> macros,
    List<Declaration> declarations) {
  /** A package as BSV can write it: with no export list, it exports everything. */
  public CompilationUnit(
      Identifier name,
      List<Identifier> imports,
      List<Export> exports,
      List<String> macros,
      List<Declaration> declarations) {
    this(name, imports, List.of(), exports, exports.isEmpty(), Map.of(), macros, declarations);
  }

  /** One item of an export list. */
  public record Export(Name name, Form form) {
    /** How the item is written. */
    public enum Form {
      /** {@code export x} or {@code export T}. */
      NAME,
      /** {@code export T(..)}. */
      WITH_MEMBERS,
      /** {@code export P::*}; the name's text is the package. */
      PACKAGE
    }
  }
}
