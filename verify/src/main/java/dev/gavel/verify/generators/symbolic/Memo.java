package dev.gavel.verify.generators.symbolic;

import dev.gavel.verify.arithmetic.Term;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Remembers a function's results, which keeps a chain of choices between them linear. */
final class Memo {
  private Memo() {}

  static UnaryOperator<Term> of(UnaryOperator<Term> function) {
    Map<Term, Term> results = new HashMap<>();
    return argument -> {
      Term result = results.get(argument);
      if (result == null) {
        result = function.apply(argument);
        results.put(argument, result);
      }
      return result;
    };
  }
}
