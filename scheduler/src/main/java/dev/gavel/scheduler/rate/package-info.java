/**
 * Firing-rate targets: a fluid model of a schedule, and a search for the schedule that meets them.
 */
@NullMarked
package dev.gavel.scheduler.rate;

import org.jspecify.annotations.NullMarked;
