/** Builds the Verilog tree of a simplified netlist. */
@NullMarked
package dev.gavel.verilog.lower;

import org.jspecify.annotations.NullMarked;
