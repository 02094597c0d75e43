package dev.gavel.frontend.syntax;

import java.util.List;

/**
 * One package.
 *
 * @param name from the {@code package} line, or else from the file's name
 * @param imports as written; the Prelude is implied
 * @param exports empty if the package has no export list, and so exports all it defines
 */
public record CompilationUnit(
    Identifier name, List<Identifier> imports, List<Export> exports, List<Declaration> declarations) {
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
