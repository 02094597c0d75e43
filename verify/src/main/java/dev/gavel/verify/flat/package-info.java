/** A hierarchy of modules as one list of atomic steps over modelled state. */
@NullMarked
package dev.gavel.verify.flat;

import org.jspecify.annotations.NullMarked;
