/** Stateful arbiters, which share turns among conflicting rules. */
@NullMarked
package dev.gavel.scheduler.arbiter;

import org.jspecify.annotations.NullMarked;
