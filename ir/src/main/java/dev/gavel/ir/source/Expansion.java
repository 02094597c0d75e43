package dev.gavel.ir.source;

import org.jspecify.annotations.Nullable;

/**
 * One link in the chain of macros that produced some text.
 *
 * @param macro its name, without the backtick
 * @param written where the macro's body has the text, or the use of the next macro inwards; unknown
 *     for a macro from the command line
 * @param outer the macro whose body uses this one
 */
public record Expansion(String macro, Span written, @Nullable Expansion outer) {}
