package dev.gavel.verify.generators.symbolic;

import dev.gavel.ir.source.Span;
import dev.gavel.verify.arithmetic.Term;
import org.jspecify.annotations.Nullable;

/**
 * Where evaluation stands.
 *
 * @param path holds whenever the real elaborator gets here; laziness may make more hold
 * @param own the innermost place in the definition being checked
 * @param site the innermost place there or in any other code of the user's
 * @param guard the origin of the innermost run-time condition around this point
 */
public record Context(Term path, Scope scope, Span own, Span site, @Nullable Origin guard) {
  Context assuming(Term condition, @Nullable Origin origin) {
    return new Context(path.and(condition), scope, own, site, Origin.of(origin, guard));
  }

  Context unguarded() {
    return new Context(path, scope, own, site, null);
  }

  Context in(Scope inner) {
    return new Context(path, inner, own, site, guard);
  }

  Context at(Span ownPlace, Span place) {
    return new Context(path, scope, ownPlace, place, guard);
  }
}
