/** The Verilog boundary: which ports a type has, and how values cross them. */
@NullMarked
package dev.gavel.frontend.boundary;

import org.jspecify.annotations.NullMarked;
