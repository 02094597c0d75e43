package dev.gavel.verify.generators.replay;

import java.math.BigInteger;
import java.util.Map;
import java.util.Set;

/**
 * One way to use a definition.
 *
 * @param sizes its numeric types, by name
 * @param arguments the numbers in its arguments, by paths such as {@code depth}, {@code
 *     settings.fast} and {@code length(xs)}; a Bool is 0 or 1, and a union its constructor's index
 * @param staticArguments the arguments to pass as constants, though their types allow signals
 */
public record Witness(
    Map<String, BigInteger> sizes,
    Map<String, BigInteger> arguments,
    Set<String> staticArguments) {}
