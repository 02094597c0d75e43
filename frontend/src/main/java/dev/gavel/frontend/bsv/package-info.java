/** The reader of BSV syntax: preprocessing, parsing and lowering, behind one entry. */
@NullMarked
package dev.gavel.frontend.bsv;

import org.jspecify.annotations.NullMarked;
