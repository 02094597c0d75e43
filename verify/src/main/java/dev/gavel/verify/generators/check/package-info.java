/** Proves or refutes, for all sizes, what a generator needs in order to elaborate. */
@NullMarked
package dev.gavel.verify.generators.check;

import org.jspecify.annotations.NullMarked;
