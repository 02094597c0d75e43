/** From preprocessed BSV text to a parse tree: the scanner, the ANTLR parser and its errors. */
@NullMarked
package dev.gavel.frontend.bsv.parse;

import org.jspecify.annotations.NullMarked;
