package dev.gavel.verify.refine;

import org.jspecify.annotations.Nullable;

/**
 * That one module refines another, all by name.
 *
 * @param relation the module that relates their states, for a proof by induction
 */
public record Claim(String impl, String spec, @Nullable String relation) {}
