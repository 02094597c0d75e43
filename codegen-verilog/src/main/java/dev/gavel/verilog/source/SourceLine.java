package dev.gavel.verilog.source;

import dev.gavel.ir.source.Span;
import java.util.List;

/**
 * A line of preprocessed text, without its comments and attributes.
 *
 * @param replacements in order, the parts that differ from what was written
 */
public record SourceLine(
    String file, int number, String text, Remarks remarks, List<Replacement> replacements) {
  /** A macro's use or a directive, and where its text went. Positions count from 0. */
  public record Replacement(int start, int end, int writtenStart, int writtenEnd) {}

  /** Where a run of the text was written. What a macro made was written at the macro's use. */
  Span span(int start, int length) {
    int shift = 0;
    for (Replacement part : replacements) {
      if (start < part.start) {
        break;
      } else if (start < part.end) {
        return new Span(file, number, part.writtenStart + 1, part.writtenEnd - part.writtenStart);
      }
      shift = part.writtenEnd - part.end;
    }
    return new Span(file, number, start + shift + 1, length);
  }
}
