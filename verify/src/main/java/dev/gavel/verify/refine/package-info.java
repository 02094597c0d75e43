/** Checks that every behaviour of one module is a behaviour of another. */
@NullMarked
package dev.gavel.verify.refine;

import org.jspecify.annotations.NullMarked;
