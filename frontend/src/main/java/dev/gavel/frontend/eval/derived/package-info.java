/** The methods of derived Bits and Eq instances. */
@NullMarked
package dev.gavel.frontend.eval.derived;

import org.jspecify.annotations.NullMarked;
