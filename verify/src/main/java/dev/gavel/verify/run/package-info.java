/** Runs a design cycle after cycle, and records what happens. */
@NullMarked
package dev.gavel.verify.run;

import org.jspecify.annotations.NullMarked;
