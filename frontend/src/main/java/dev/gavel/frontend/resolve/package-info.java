/** Turns written types into checked ones: finds their names and infers their kinds. */
@NullMarked
package dev.gavel.frontend.resolve;

import org.jspecify.annotations.NullMarked;
