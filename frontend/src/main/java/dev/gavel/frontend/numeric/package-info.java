/** Reasoning about numeric types: normal forms, and proofs over the natural numbers. */
@NullMarked
package dev.gavel.frontend.numeric;

import org.jspecify.annotations.NullMarked;
