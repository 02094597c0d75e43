/** Describes a schedule to people. */
@NullMarked
package dev.gavel.scheduler.report;

import org.jspecify.annotations.NullMarked;
