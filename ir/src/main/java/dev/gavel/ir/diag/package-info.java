/** The catalogue of diagnostics, one enum per phase, and the types that carry them. */
@NullMarked
package dev.gavel.ir.diag;

import org.jspecify.annotations.NullMarked;
