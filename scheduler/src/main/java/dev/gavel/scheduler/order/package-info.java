/** Passes that choose urgency, execution order and ports. */
@NullMarked
package dev.gavel.scheduler.order;

import org.jspecify.annotations.NullMarked;
