package dev.gavel.frontend.elaborate;

import dev.gavel.frontend.boundary.VerilogNames;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.ir.source.Span;

/**
 * A place in the hierarchy of inlined modules.
 *
 * @param prefix the flattened name of this level, with which all names inside it start
 * @param outerPrefix that of the level above
 * @param hiddenName the outermost name that was left out of an empty prefix
 * @param span of the innermost instantiation that the user wrote
 * @param rules what scheduling attributes can name here
 */
record Level(
    String prefix,
    String outerPrefix,
    String hiddenName,
    Span span,
    Thunk clock,
    Thunk reset,
    RuleScope rules) {

  private static final String UNNAMED = "_unnamed_";

  static Level top(Span span, Thunk clock, Thunk reset) {
    return new Level("", "", UNNAMED, span, clock, reset, RuleScope.TOP);
  }

  static boolean isHidden(String name) {
    return name.startsWith("_");
  }

  /** The prefix of the level below this one that is called {@code name}. */
  String prefixOf(String name) {
    if (isHidden(name)) {
      return prefix;
    }
    String cleaned = VerilogNames.clean(name);
    // Verilog's names cannot start with a digit, as an element of an unnamed vector would.
    boolean needsStem =
        prefix.isEmpty() && !cleaned.isEmpty() && Character.isDigit(cleaned.charAt(0));
    return VerilogNames.join(needsStem ? "_element" : prefix, cleaned);
  }

  Level below(String name, Span place, RuleScope scope) {
    boolean isFirstHidden = hiddenName.equals(UNNAMED) && isHidden(name) && name.length() > 1;
    String hidden = isFirstHidden ? VerilogNames.clean(name) : hiddenName;
    return new Level(prefixOf(name), prefix, hidden, place.or(span), clock, reset, scope);
  }

  /** This level without its part in the names below it. */
  Level hidden() {
    return new Level(
        outerPrefix, outerPrefix, hiddenName, span, clock, reset, rules.withPrefix(outerPrefix));
  }

  Level withClock(Thunk changed) {
    return new Level(prefix, outerPrefix, hiddenName, span, changed, reset, rules);
  }

  Level withReset(Thunk changed) {
    return new Level(prefix, outerPrefix, hiddenName, span, clock, changed, rules);
  }

  /** The name of a Verilog instance that is made at this level. */
  String instanceName() {
    return prefix.isEmpty() ? hiddenName : prefix;
  }
}
