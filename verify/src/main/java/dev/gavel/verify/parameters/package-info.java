/** Proves the widths, indices and generate blocks of Verilog modules for all parameter values. */
@NullMarked
package dev.gavel.verify.parameters;

import org.jspecify.annotations.NullMarked;
