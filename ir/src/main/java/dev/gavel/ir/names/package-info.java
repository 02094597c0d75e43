/** What Verilog accepts as a name, which both the front and the back end must know. */
@NullMarked
package dev.gavel.ir.names;

import org.jspecify.annotations.NullMarked;
