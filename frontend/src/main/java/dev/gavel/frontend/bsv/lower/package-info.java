/**
 * Lowers a BSV parse tree to the functional syntax tree, and makes the checks that need no types.
 * {@link dev.gavel.frontend.bsv.lower.Packages} is the entry; {@code Block} explains how imperative
 * statements become expressions.
 */
@NullMarked
package dev.gavel.frontend.bsv.lower;

import org.jspecify.annotations.NullMarked;
