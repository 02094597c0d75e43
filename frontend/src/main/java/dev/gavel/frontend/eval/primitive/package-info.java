/** The primitives of the library that have nothing to do with modules and rules. */
@NullMarked
package dev.gavel.frontend.eval.primitive;

import org.jspecify.annotations.NullMarked;
