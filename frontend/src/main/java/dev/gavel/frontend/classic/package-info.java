/** The reader of Bluespec Classic syntax: layout, parsing and lowering, behind one entry. */
@NullMarked
package dev.gavel.frontend.classic;

import org.jspecify.annotations.NullMarked;
