/** Compiles a package and those it imports, and writes their Verilog. */
@NullMarked
package dev.gavel.driver.build;

import org.jspecify.annotations.NullMarked;
