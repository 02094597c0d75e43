/** Core with its variables resolved to slots, in the form in which it is run. */
@NullMarked
package dev.gavel.frontend.eval.code;

import org.jspecify.annotations.NullMarked;
