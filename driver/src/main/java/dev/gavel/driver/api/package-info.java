/**
 * Gavel for Java programs: the one package whose names and behaviour stay as they are between
 * releases.
 */
@NullMarked
package dev.gavel.driver.api;

import org.jspecify.annotations.NullMarked;
