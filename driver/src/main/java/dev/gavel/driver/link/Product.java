package dev.gavel.driver.link;

import java.nio.file.Path;

/** A file in the build folder, and the name under which it is installed. */
record Product(Path file, String name) {}
