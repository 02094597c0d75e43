/** What each message code means, with an example and its cure. */
@NullMarked
package dev.gavel.driver.explain;

import org.jspecify.annotations.NullMarked;
