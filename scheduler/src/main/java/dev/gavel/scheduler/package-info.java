/**
 * Turns a module's rules into a netlist; {@link dev.gavel.scheduler.Scheduler} lists the passes.
 */
@NullMarked
package dev.gavel.scheduler;

import org.jspecify.annotations.NullMarked;
