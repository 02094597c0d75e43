package dev.gavel.ir.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A C function of {@code import "BDPI"}. A pure one is called by a FOREIGN expression, and an
 * action by a {@link SystemTask} whose name has no dollar sign.
 *
 * @param name in C
 * @param result null for an Action. A result of type {@link CType#WORDS} comes back through a
 *     pointer that is passed before the arguments
 */
public record ForeignFunction(String name, List<CType> arguments, @Nullable CType result) {
  /** How a value is passed. Its width at each call is that of the expression, and may be 0. */
  public enum CType {
    /** {@code char*}, from an expression of sort STRING. */
    STRING,
    /** {@code unsigned char}, for up to 8 bits. */
    CHAR,
    /** {@code unsigned int}, for up to 32 bits. */
    INT,
    /** {@code unsigned long long}, for up to 64 bits. */
    LONG,
    /** {@code unsigned int*}, least significant word first: for wide and polymorphic values. */
    WORDS
  }
}
