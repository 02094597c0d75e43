package dev.gavel.scheduler.pipelined;

import java.util.Set;

/**
 * How the pipelined units of the source map to those of the circuit, besides what {@code bind}
 * attributes force.
 *
 * @param isAutomatic share units where that adds no conflict, and copy RAMs where that removes one
 * @param copied the units, by name, to copy where that removes a conflict in any case
 */
public record BindingPolicy(boolean isAutomatic, Set<String> copied) {}
