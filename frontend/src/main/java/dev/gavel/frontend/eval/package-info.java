/** The lazy evaluator: its values, run-time choice, implicit conditions and actions. */
@NullMarked
package dev.gavel.frontend.eval;

import org.jspecify.annotations.NullMarked;
