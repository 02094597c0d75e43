/** Passes that only report: each looks for one family of faults in a schedule. */
@NullMarked
package dev.gavel.scheduler.check;

import org.jspecify.annotations.NullMarked;
