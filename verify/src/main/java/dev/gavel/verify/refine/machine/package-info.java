/** A module as a labelled transition system, and the terms in which the engines answer. */
@NullMarked
package dev.gavel.verify.refine.machine;

import org.jspecify.annotations.NullMarked;
