/** Kinds, types, predicates and type schemes. */
@NullMarked
package dev.gavel.frontend.types;

import org.jspecify.annotations.NullMarked;
