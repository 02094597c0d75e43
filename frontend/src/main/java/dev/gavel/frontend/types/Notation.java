package dev.gavel.frontend.types;

import dev.gavel.ir.source.Span;

/** The syntax in which a message quotes types and suggests code. */
public enum Notation {
  BSV,
  CLASSIC;

  /** The syntax of the file that {@code place} is in. */
  public static Notation at(Span place) {
    return place.file().endsWith(".bs") ? CLASSIC : BSV;
  }

  public String importOf(String packageName) {
    return "import " + packageName + (this == BSV ? " :: *;" : "");
  }

  public String provisos(String list) {
    return this == BSV ? "provisos (" + list + ")" : "(" + list + ") =>";
  }
}
