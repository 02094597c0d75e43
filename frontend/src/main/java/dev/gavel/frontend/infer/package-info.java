/** Infers the types of expressions and patterns, and translates them to the core language. */
@NullMarked
package dev.gavel.frontend.infer;

import org.jspecify.annotations.NullMarked;
