/** An immutable syntax tree of Verilog, which knows nothing of where the Verilog came from. */
@NullMarked
package dev.gavel.verilog.tree;

import org.jspecify.annotations.NullMarked;
