/** Hands compiled modules and their schedules to the interpreter. */
@NullMarked
package dev.gavel.driver.run;

import org.jspecify.annotations.NullMarked;
