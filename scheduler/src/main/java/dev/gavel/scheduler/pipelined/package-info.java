/**
 * Pipelined RAMs and multipliers: checking their uses, binding them, and forwarding their results.
 */
@NullMarked
package dev.gavel.scheduler.pipelined;

import org.jspecify.annotations.NullMarked;
