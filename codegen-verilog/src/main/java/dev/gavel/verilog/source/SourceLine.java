package dev.gavel.verilog.source;

import java.util.Set;

/**
 * A line of preprocessed text, without its comments and attributes.
 *
 * @param waived the ids of the findings that comments waive on this line
 * @param simulationOnly whether the line is fenced off from synthesis
 * @param pragma {@code full_case} or {@code parallel_case} if the line says so, and otherwise empty
 */
public record SourceLine(
    String file,
    int number,
    String text,
    Set<String> waived,
    boolean simulationOnly,
    String pragma) {}
