/**
 * Elaborates a definition with its sizes left as variables, and records what that needs and builds.
 */
@NullMarked
package dev.gavel.verify.generators.symbolic;

import org.jspecify.annotations.NullMarked;
