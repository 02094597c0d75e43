/** Runs the Module monad: builds a module's hierarchy of instances and rules. */
@NullMarked
package dev.gavel.frontend.elaborate;

import org.jspecify.annotations.NullMarked;
