/** What the scheduler's passes hand to one another. */
@NullMarked
package dev.gavel.scheduler.model;

import org.jspecify.annotations.NullMarked;
