package dev.gavel.driver.link;

import java.nio.file.Path;

/** A file in the build folder, to be installed under the output's name and a suffix. */
record Product(Path file, String suffix) {}
