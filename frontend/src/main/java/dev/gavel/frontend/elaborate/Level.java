package dev.gavel.frontend.elaborate;

import dev.gavel.frontend.eval.Thunk;
import dev.gavel.ir.source.Span;

/**
 * A place in the hierarchy of inlined modules.
 *
 * @param span of the innermost instantiation that the user wrote
 * @param rules what scheduling attributes can name here
 */
record Level(InstancePath path, Span span, Thunk clock, Thunk reset, RuleScope rules) {
  static Level top(Span span, Thunk clock, Thunk reset) {
    return new Level(InstancePath.TOP, span, clock, reset, RuleScope.TOP);
  }

  String prefix() {
    return path.prefix();
  }

  Level below(InstancePath inner, Span place, RuleScope scope) {
    return new Level(inner, place.or(span), clock, reset, scope);
  }

  Level inIteration(String count) {
    return new Level(path.inIteration(count), span, clock, reset, rules);
  }

  Level withClock(Thunk changed) {
    return new Level(path, span, changed, reset, rules);
  }

  Level withReset(Thunk changed) {
    return new Level(path, span, clock, changed, rules);
  }
}
