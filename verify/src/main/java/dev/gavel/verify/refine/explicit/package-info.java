/** The engine that lists states one by one. */
@NullMarked
package dev.gavel.verify.refine.explicit;

import org.jspecify.annotations.NullMarked;
