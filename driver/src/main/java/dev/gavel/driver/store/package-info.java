/** Files that outlive a run: their encoding, their digests and how they are replaced. */
@NullMarked
package dev.gavel.driver.store;

import org.jspecify.annotations.NullMarked;
