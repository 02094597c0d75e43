/** Decides whether conditions can hold together. */
@NullMarked
package dev.gavel.scheduler.logic;

import org.jspecify.annotations.NullMarked;
