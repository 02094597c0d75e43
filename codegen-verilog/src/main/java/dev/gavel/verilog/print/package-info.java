/**
 * Prints the Verilog tree: StringTemplate lays out modules, and a precedence printer expressions.
 */
@NullMarked
package dev.gavel.verilog.print;

import org.jspecify.annotations.NullMarked;
