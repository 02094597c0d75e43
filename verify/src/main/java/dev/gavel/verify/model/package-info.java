/** What each of the library's state elements does in a cycle, as expressions. */
@NullMarked
package dev.gavel.verify.model;

import org.jspecify.annotations.NullMarked;
