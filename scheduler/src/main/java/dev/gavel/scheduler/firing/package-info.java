/** The logic that decides in each cycle which rules fire. */
@NullMarked
package dev.gavel.scheduler.firing;

import org.jspecify.annotations.NullMarked;
