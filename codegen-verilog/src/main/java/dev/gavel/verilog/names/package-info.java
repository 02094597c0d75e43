/** Legal, stable and distinct Verilog names. */
@NullMarked
package dev.gavel.verilog.names;

import org.jspecify.annotations.NullMarked;
