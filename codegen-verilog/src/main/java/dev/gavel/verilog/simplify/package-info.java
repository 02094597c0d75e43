/** Passes from a netlist to a smaller one that behaves the same. */
@NullMarked
package dev.gavel.verilog.simplify;

import org.jspecify.annotations.NullMarked;
