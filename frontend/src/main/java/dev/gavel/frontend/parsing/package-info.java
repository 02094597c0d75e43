/** What the parsers of both syntaxes share: tokens with positions, and the handling of errors. */
@NullMarked
package dev.gavel.frontend.parsing;

import org.jspecify.annotations.NullMarked;
