/** Runs the real elaborator on a polymorphic definition at chosen sizes. */
@NullMarked
package dev.gavel.verify.generators.replay;

import org.jspecify.annotations.NullMarked;
