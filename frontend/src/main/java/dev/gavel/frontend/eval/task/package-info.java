/** System tasks, and the formats that they print. */
@NullMarked
package dev.gavel.frontend.eval.task;

import org.jspecify.annotations.NullMarked;
