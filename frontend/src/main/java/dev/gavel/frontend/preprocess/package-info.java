/** The Verilog-style preprocessor: includes, macros and conditionals, keeping source positions. */
@NullMarked
package dev.gavel.frontend.preprocess;

import org.jspecify.annotations.NullMarked;
