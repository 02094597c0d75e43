/** The typed core language: System F with explicit types and dictionaries. */
@NullMarked
package dev.gavel.frontend.core;

import org.jspecify.annotations.NullMarked;
