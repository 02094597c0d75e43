/** Lists of files for Makefiles and FPGA flows. */
@NullMarked
package dev.gavel.driver.make;

import org.jspecify.annotations.NullMarked;
