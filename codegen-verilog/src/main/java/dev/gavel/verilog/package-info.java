/** The Verilog back end: from a netlist to the text of one module. */
@NullMarked
package dev.gavel.verilog;

import org.jspecify.annotations.NullMarked;
