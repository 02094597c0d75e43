/**
 * Lowers a Classic parse tree to the syntax tree: operators are nested, clauses become choices, and
 * local definitions are put in order of dependency.
 */
@NullMarked
package dev.gavel.frontend.classic.lower;

import org.jspecify.annotations.NullMarked;
