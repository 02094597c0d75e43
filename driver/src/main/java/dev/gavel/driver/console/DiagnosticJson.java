package dev.gavel.driver.console;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.source.Span;
import java.util.Locale;

/** Writes a diagnostic as one line of JSON, for editors and scripts. */
final class DiagnosticJson {
  private DiagnosticJson() {}

  static String of(Diagnostic diagnostic, SourceLines sources) {
    JsonObject json = new JsonObject();
    json.addProperty("severity", diagnostic.severity().name().toLowerCase(Locale.ROOT));
    json.addProperty("code", diagnostic.code());
    describe(diagnostic.message(), diagnostic.span(), json);
    JsonArray notes = new JsonArray();
    for (Diagnostic.Note note : diagnostic.notes()) {
      JsonObject entry = new JsonObject();
      describe(note.message(), note.span(), entry);
      notes.add(entry);
    }
    json.add("notes", notes);
    json.addProperty("text", DiagnosticText.of(diagnostic, sources, false));
    return json.toString();
  }

  private static void describe(String message, Span span, JsonObject json) {
    json.addProperty("message", message);
    if (span.isKnown()) {
      json.addProperty("file", span.file());
      json.addProperty("line", span.line());
      json.addProperty("column", span.column());
      json.addProperty("length", span.length());
    }
  }
}
