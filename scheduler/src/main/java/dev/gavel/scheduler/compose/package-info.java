/** Lets rules see what earlier rules of the same cycle wrote: composition, forwarding, copies. */
@NullMarked
package dev.gavel.scheduler.compose;

import org.jspecify.annotations.NullMarked;
