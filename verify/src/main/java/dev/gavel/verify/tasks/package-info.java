/** Verilog's system tasks, over plain values. */
@NullMarked
package dev.gavel.verify.tasks;

import org.jspecify.annotations.NullMarked;
