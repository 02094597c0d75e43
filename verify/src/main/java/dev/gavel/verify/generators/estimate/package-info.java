/** Counts the state and logic of a generator, as formulas in its sizes. */
@NullMarked
package dev.gavel.verify.generators.estimate;

import org.jspecify.annotations.NullMarked;
