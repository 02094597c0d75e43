/** The command line: flags, exit statuses and the printing of diagnostics. */
@NullMarked
package dev.gavel.driver.cli;

import org.jspecify.annotations.NullMarked;
