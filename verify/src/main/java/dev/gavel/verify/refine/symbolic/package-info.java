/** The engines that ask Z3: bounded search, and induction on a relation. */
@NullMarked
package dev.gavel.verify.refine.symbolic;

import org.jspecify.annotations.NullMarked;
