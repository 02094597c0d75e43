/** Passes that settle which rules there are, and what is declared about them. */
@NullMarked
package dev.gavel.scheduler.prepare;

import org.jspecify.annotations.NullMarked;
