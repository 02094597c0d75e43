/** Hash-consed combinational expressions, simplified as they are built. */
@NullMarked
package dev.gavel.ir.expr;

import org.jspecify.annotations.NullMarked;
