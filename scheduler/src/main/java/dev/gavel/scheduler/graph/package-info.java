/** Directed graphs over small integers, and the sorts and searches that scheduling needs. */
@NullMarked
package dev.gavel.scheduler.graph;

import org.jspecify.annotations.NullMarked;
