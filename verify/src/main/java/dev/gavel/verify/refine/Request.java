package dev.gavel.verify.refine;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * What to check, and how.
 *
 * @param map the specification's rules that answer each named step of the implementation
 * @param substitutions children of the implementation to prove first, and then replace
 * @param depth of the bounded search. Without a relation, giving one makes that the only engine
 * @param states the most that the explicit engine may hold of each kind
 * @param directory where the files of memories are
 */
public record Request(
    Claim claim,
    Map<String, List<String>> map,
    List<Claim> substitutions,
    OptionalInt depth,
    Duration time,
    int states,
    Path directory) {}
