/**
 * The syntax tree: a small functional language onto which every surface syntax is lowered. Names
 * are unresolved and types unchecked; imperative statements are already gone.
 */
@NullMarked
package dev.gavel.frontend.syntax;

import org.jspecify.annotations.NullMarked;
