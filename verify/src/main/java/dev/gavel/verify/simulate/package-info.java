/** A cycle simulator for the Verilog that Gavel writes, which tracks unknown bits. */
@NullMarked
package dev.gavel.verify.simulate;

import org.jspecify.annotations.NullMarked;
