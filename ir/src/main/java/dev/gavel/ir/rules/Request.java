package dev.gavel.ir.rules;

import dev.gavel.ir.source.Span;

/**
 * An attribute that the scheduler reads for itself, such as {@code target_rate} or {@code bind}.
 *
 * @param scope the flattened name of the inlined instance to which the names in the text belong
 */
public record Request(String key, String text, String scope, Span span) {}
