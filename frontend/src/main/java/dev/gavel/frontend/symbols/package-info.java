/** What a checked package declares and exports, and how names are looked up in it. */
@NullMarked
package dev.gavel.frontend.symbols;

import org.jspecify.annotations.NullMarked;
