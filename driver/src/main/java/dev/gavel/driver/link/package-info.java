/** Links generated Verilog, the primitives and a harness into a simulation. */
@NullMarked
package dev.gavel.driver.link;

import org.jspecify.annotations.NullMarked;
