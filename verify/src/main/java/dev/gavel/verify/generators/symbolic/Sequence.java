package dev.gavel.verify.generators.symbolic;

import dev.gavel.verify.arithmetic.Term;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An array, vector or list: a length, and a lazy element for each index term. */
final class Sequence implements Value {
  private final Value.Int length;
  private final Context context;
  private final Function<Term, Value> elements;
  private final Map<Term, Thunk> made = new HashMap<>();

  /**
   * When costs are counted: what all the elements cost together. Two index terms may name the same
   * element, so an element reached by a term costs nothing itself.
   */
  @Nullable Thunk whole;

  Sequence(Value.Int length, Context context, Function<Term, Value> elements) {
    this.length = length;
    this.context = context;
    this.elements = elements;
  }

  Value.Int length() {
    return length;
  }

  Term size() {
    return length.value();
  }

  Thunk at(Term index) {
    Thunk element = made.get(index);
    if (element == null) {
      Context place = isCountedWhole(index) ? context.in(Scope.UNCOUNTED) : context;
      element = Thunk.deferred(place, () -> elements.apply(index));
      made.put(index, element);
    }
    return element;
  }

  boolean isCountedWhole(Term index) {
    return whole != null && !(index.isNumber() && size().isNumber());
  }
}
