/** Random designs, which test the compiler by being validated. */
@NullMarked
package dev.gavel.regress.random;

import org.jspecify.annotations.NullMarked;
