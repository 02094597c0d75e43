/** The wiring of every callable method, into which rules are folded one by one. */
@NullMarked
package dev.gavel.ir.currency;

import org.jspecify.annotations.NullMarked;
