/** Shows a build's progress and diagnostics on a terminal. */
@NullMarked
package dev.gavel.driver.console;

import org.jspecify.annotations.NullMarked;
