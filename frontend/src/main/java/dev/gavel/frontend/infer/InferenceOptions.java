package dev.gavel.frontend.infer;

/**
 * What the command line says about inference.
 *
 * @param generaliseLocals whether a local definition without a type may be polymorphic ({@code
 *     -let-gen})
 */
public record InferenceOptions(boolean generaliseLocals) {}
