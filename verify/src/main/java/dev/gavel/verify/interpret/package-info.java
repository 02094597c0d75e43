/** Runs a flat design one atomic step at a time. */
@NullMarked
package dev.gavel.verify.interpret;

import org.jspecify.annotations.NullMarked;
