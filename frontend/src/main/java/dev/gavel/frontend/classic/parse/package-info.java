/** From Classic text to a parse tree: the scanner, the layout rule and the ANTLR parser. */
@NullMarked
package dev.gavel.frontend.classic.parse;

import org.jspecify.annotations.NullMarked;
