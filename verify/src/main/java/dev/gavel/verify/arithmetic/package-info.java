/** Terms over the unbounded integers, and a prover for them on Z3. */
@NullMarked
package dev.gavel.verify.arithmetic;

import org.jspecify.annotations.NullMarked;
