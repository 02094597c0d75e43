/** The text that Gavel ships: template groups, Verilog primitives and simulation harnesses. */
@NullMarked
package dev.gavel.templates;

import org.jspecify.annotations.NullMarked;
