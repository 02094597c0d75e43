/** Reads Verilog files: preprocessing, parsing, and finding modules by name. */
@NullMarked
package dev.gavel.verilog.source;

import org.jspecify.annotations.NullMarked;
