package dev.gavel.frontend.syntax;

import dev.gavel.ir.source.Span;

/** An unqualified name where it is defined, or the name of a field. */
public record Identifier(String text, Span span) {}
