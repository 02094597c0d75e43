/** Resolves a parsed Verilog module, for given parameter values, into typed terms and processes. */
@NullMarked
package dev.gavel.verilog.elaborate;

import org.jspecify.annotations.NullMarked;
