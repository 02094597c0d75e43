package dev.gavel.frontend.core;

/**
 * A local variable. {@code id} alone identifies it; an inner binder hides an outer one with the
 * same id.
 *
 * @param name as the source wrote it; names that the compiler made up start with {@code $}
 */
public record Variable(int id, String name) {}
