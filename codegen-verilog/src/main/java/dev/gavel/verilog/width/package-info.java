/** The bidirectional width typer: the width and sign at which Verilog evaluates each expression. */
@NullMarked
package dev.gavel.verilog.width;

import org.jspecify.annotations.NullMarked;
