/** Source files: their characters, and places in them. */
@NullMarked
package dev.gavel.ir.source;

import org.jspecify.annotations.NullMarked;
