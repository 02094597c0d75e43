/** Runs the emitted Verilog, and replays each cycle's rules in the interpreter. */
@NullMarked
package dev.gavel.verify.validate;

import org.jspecify.annotations.NullMarked;
