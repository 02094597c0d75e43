/** The schedule of a module as one self-contained HTML page, for {@code --report}. */
@NullMarked
package dev.gavel.driver.report;

import org.jspecify.annotations.NullMarked;
