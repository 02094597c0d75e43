package dev.gavel.frontend.symbols;

import dev.gavel.frontend.types.Type;
import dev.gavel.ir.source.Span;
import java.math.BigInteger;

/**
 * A member of a tagged union or enum.
 *
 * @param encoding the value of its tag bits; the same as {@code index} unless an enum says not
 * @param payload {@code void} if it has none; its owner's parameters are free in it
 */
public record ConstructorDecl(
    String name, int index, BigInteger encoding, Type payload, Span span) {}
