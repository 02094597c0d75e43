/** Checks a package: its declarations first, then through inference its definitions. */
@NullMarked
package dev.gavel.frontend.declare;

import org.jspecify.annotations.NullMarked;
