/** Places in source files. */
@NullMarked
package dev.gavel.ir.source;

import org.jspecify.annotations.NullMarked;
