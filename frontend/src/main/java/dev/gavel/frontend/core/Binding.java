package dev.gavel.frontend.core;

import dev.gavel.ir.source.Span;

/** Gives a name to a lazy, shared value. */
public record Binding(Variable variable, Core value, Span span) {}
