package dev.gavel.ir.diag;

import dev.gavel.ir.source.Expansion;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;

/** One thing that the compiler has to say about a design. */
public record Diagnostic(
    Severity severity, String code, Span span, String message, List<Note> notes) {

  /** A related place, or with {@link Span#NONE} a further line of explanation. */
  public record Note(Span span, String message) {}

  /** Of a longer chain of macros, only this many at each end are shown. */
  private static final int MACROS_AT_EACH_END = 3;

  public Diagnostic {
    notes = List.copyOf(notes);
  }

  public Diagnostic withNote(Span place, String text) {
    List<Note> more = new ArrayList<>(notes);
    more.add(new Note(place, text));
    return new Diagnostic(severity, code, span, message, more);
  }

  public Diagnostic withNote(String text) {
    return withNote(Span.NONE, text);
  }

  /** Moves this to {@code place}, with notes on the macros that made the text there. */
  public Diagnostic withSpan(Span place) {
    List<Note> moved = new ArrayList<>(notes);
    moved.removeAll(macroChain(span));
    moved.addAll(0, macroChain(place));
    return new Diagnostic(severity, code, place, message, moved);
  }

  public Diagnostic withSeverity(Severity changed) {
    return new Diagnostic(changed, code, span, message, notes);
  }

  /** A note for each macro that made the text at {@code place}, the innermost first. */
  static List<Note> macroChain(Span place) {
    List<Note> chain = new ArrayList<>();
    for (Expansion link = place.expansion(); link != null; link = link.outer()) {
      String origin = link.written().isKnown() ? "" : ", which -D defines";
      chain.add(
          new Note(link.written(), "in the expansion of macro `" + link.macro() + "`" + origin));
    }
    int hidden = chain.size() - 2 * MACROS_AT_EACH_END;
    if (hidden > 1) {
      chain.subList(MACROS_AT_EACH_END, MACROS_AT_EACH_END + hidden).clear();
      chain.add(MACROS_AT_EACH_END, new Note(Span.NONE, "within " + hidden + " more expansions"));
    }
    return chain;
  }
}
