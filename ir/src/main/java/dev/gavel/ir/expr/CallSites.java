package dev.gavel.ir.expr;

import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Where the user's source calls value methods. Equal calls are one expression, whichever rule makes
 * them, so their places are kept beside the graph. Only messages and reports use them.
 */
public final class CallSites {
  private final Map<String, Map<String, List<Span>>> places = new HashMap<>();

  /** Ignores a place that is not in the user's source. */
  public void note(MethodRef method, Span place) {
    if (!place.isInUserSource()) {
      return;
    }
    List<Span> known =
        places
            .computeIfAbsent(method.instance(), name -> new HashMap<>())
            .computeIfAbsent(method.method(), name -> new ArrayList<>());
    // A loop meets one place again and again.
    Span last = known.isEmpty() ? Span.NONE : known.get(known.size() - 1);
    if (last.line() != place.line() || !last.file().equals(place.file())) {
      known.add(place);
    }
  }

  /** At least one place on each line that was noted. */
  public List<Span> of(MethodRef method) {
    return List.copyOf(
        places.getOrDefault(method.instance(), Map.of()).getOrDefault(method.method(), List.of()));
  }
}
