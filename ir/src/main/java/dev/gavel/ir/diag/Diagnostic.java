package dev.gavel.ir.diag;

import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;

/** One thing that the compiler has to say about a design. */
public record Diagnostic(
    Severity severity, String code, Span span, String message, List<Note> notes) {

  /** A related place, or with {@link Span#NONE} a further line of explanation. */
  public record Note(Span span, String message) {}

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

  public Diagnostic withSpan(Span place) {
    return new Diagnostic(severity, code, place, message, notes);
  }

  public Diagnostic withSeverity(Severity changed) {
    return new Diagnostic(changed, code, span, message, notes);
  }
}
