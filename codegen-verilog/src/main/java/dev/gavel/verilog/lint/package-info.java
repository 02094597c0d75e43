/** Finds the traps and structural faults of Verilog, and explains its widths. */
@NullMarked
package dev.gavel.verilog.lint;

import org.jspecify.annotations.NullMarked;
