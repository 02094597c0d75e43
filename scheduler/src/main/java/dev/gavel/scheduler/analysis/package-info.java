/** Passes that find what rules use, and how they interfere. */
@NullMarked
package dev.gavel.scheduler.analysis;

import org.jspecify.annotations.NullMarked;
