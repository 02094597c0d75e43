package dev.gavel.frontend.core;

import dev.gavel.frontend.types.Type;
import dev.gavel.ir.source.Span;

/**
 * One argument of a {@link Core.TaskCall}. An {@code ActionValue} argument has already been
 * performed by a {@link Core.Do} around the call, and this is its result.
 *
 * @param type of {@code value}
 */
public record TaskArgument(Treatment treatment, Core value, Type type, Span span) {
  /** What an argument is, and so how it is printed. */
  public enum Treatment {
    /** A {@code Bit#(n)}: any type in {@code Bits}, already packed. */
    UNSIGNED,
    /** A {@code Bit#(n)} packed from an {@code Int#(n)}. */
    SIGNED,
    /** An {@code Integer}, printed as a signed 32-bit number. */
    INTEGER,
    REAL,
    STRING,
    /** A {@code Char}, printed as a string of one character. */
    CHAR,
    FMT,

    /** The {@code Bit#(32)} descriptor packed from the {@code File} that a task writes to. */
    FILE
  }
}
