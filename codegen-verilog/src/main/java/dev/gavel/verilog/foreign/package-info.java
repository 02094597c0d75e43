/** How generated Verilog calls C, and the C that stands between it and the user's functions. */
@NullMarked
package dev.gavel.verilog.foreign;

import org.jspecify.annotations.NullMarked;
