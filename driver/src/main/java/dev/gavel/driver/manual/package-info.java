/** Lays the commands and their flags out as help, a man page and shell completion. */
@NullMarked
package dev.gavel.driver.manual;

import org.jspecify.annotations.NullMarked;
