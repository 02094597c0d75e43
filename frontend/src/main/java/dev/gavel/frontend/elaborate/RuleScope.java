package dev.gavel.frontend.elaborate;

import dev.gavel.frontend.types.Type;
import org.jspecify.annotations.Nullable;

/**
 * What a scheduling attribute can name: the rules added since its module began, without the
 * module's prefix, and that module's methods.
 *
 * @param firstRule how many rules had been added when the module began
 * @param provided the interface of an inlined module; null for the synthesized one
 */
record RuleScope(String prefix, int firstRule, @Nullable Type provided) {
  static final RuleScope TOP = new RuleScope("", 0, null);
}
