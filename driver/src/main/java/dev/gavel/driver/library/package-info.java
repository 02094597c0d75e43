/** The compiled standard library, and the build step that makes it. */
@NullMarked
package dev.gavel.driver.library;

import org.jspecify.annotations.NullMarked;
