/** Unification, and the solving of class and numeric provisos. */
@NullMarked
package dev.gavel.frontend.solve;

import org.jspecify.annotations.NullMarked;
