/** A scheduled module as wires, registers, child modules and system tasks. */
@NullMarked
package dev.gavel.ir.netlist;

import org.jspecify.annotations.NullMarked;
