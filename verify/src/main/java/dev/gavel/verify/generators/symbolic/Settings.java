package dev.gavel.verify.generators.symbolic;

import java.math.BigInteger;
import java.util.Map;
import java.util.Set;

/**
 * How to elaborate symbolically.
 *
 * @param countsCosts whether logic and state are recorded, rather than obligations
 * @param maxUnrolling loops and recursions of a known length up to this are followed exactly
 * @param maxSteps the number of calls and evaluations after which elaboration gives up
 * @param values sizes and Integer arguments that are given, by name
 * @param staticArguments the arguments to take as constants, though their types allow signals
 */
public record Settings(
    boolean countsCosts,
    int maxUnrolling,
    long maxSteps,
    Map<String, BigInteger> values,
    Set<String> staticArguments) {}
