/** Passes that turn a scheduled module into its netlist and its exported signature. */
@NullMarked
package dev.gavel.scheduler.lower;

import org.jspecify.annotations.NullMarked;
