/** Compiled-package files, and the search for packages. */
@NullMarked
package dev.gavel.driver.packages;

import org.jspecify.annotations.NullMarked;
