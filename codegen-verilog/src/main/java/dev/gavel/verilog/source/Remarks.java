package dev.gavel.verilog.source;

import java.util.Set;

/**
 * What comments and attributes tell tools about one line.
 *
 * @param waived the ids of the findings that are not wanted on it
 * @param simulationOnly whether it is fenced off from synthesis
 * @param pragma {@code full_case} or {@code parallel_case} if the line says so, and otherwise empty
 * @param assumption the condition of {@code gavel assume}, after as many spaces as put it in its
 *     column; or empty
 */
public record Remarks(
    Set<String> waived, boolean simulationOnly, String pragma, String assumption) {
  Remarks fenced() {
    return new Remarks(waived, true, pragma, assumption);
  }
}
