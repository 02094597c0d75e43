package dev.gavel.frontend.solve;

import dev.gavel.frontend.numeric.Arithmetic;
import dev.gavel.frontend.symbols.InstanceDecl;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;

/** How two instances of a class stand to each other, judged on the parameters that choose them. */
public enum Overlap {
  /** No proviso matches both. */
  DISJOINT,
  /** Whatever matches one matches the other as well, but not the reverse. */
  ORDERED,
  DUPLICATE,
  /** Some provisos match both, and neither instance is the more specific. */
  UNORDERED;

  public static Overlap between(InstanceDecl first, InstanceDecl second, InstanceIndex index) {
    List<Integer> inputs = index.entry(first.pattern().className()).modes().get(0);
    boolean firstCovers = covers(first, second, inputs);
    boolean secondCovers = covers(second, first, inputs);
    if (firstCovers || secondCovers) {
      return firstCovers && secondCovers ? DUPLICATE : ORDERED;
    }
    Unifier unifier = new Unifier();
    Predicate left =
        first
            .pattern()
            .substitute(Types.bind(first.variables(), unifier.freshFor(first.variables())));
    Predicate right =
        second
            .pattern()
            .substitute(Types.bind(second.variables(), unifier.freshFor(second.variables())));
    for (int position : inputs) {
      if (!unifier.unify(
          left.arguments().get(position), right.arguments().get(position), new ArrayList<>())) {
        return DISJOINT;
      }
    }
    // As in bsc, a named constructor is preferred to a variable that is applied, as in f#(a).
    Type one = first.pattern().arguments().get(inputs.get(0));
    Type other = second.pattern().arguments().get(inputs.get(0));
    boolean bothApplied = one instanceof Type.App && other instanceof Type.App;
    return bothApplied && (one.headName() == null) != (other.headName() == null)
        ? ORDERED
        : UNORDERED;
  }

  /** Whether every proviso that {@code specific} matches is matched by {@code general} too. */
  static boolean covers(InstanceDecl general, InstanceDecl specific, List<Integer> inputs) {
    Matcher matcher =
        new Matcher((first, second, givens) -> Arithmetic.Verdict.UNKNOWN, Givens.NONE).literal();
    return matcher.match(general.pattern(), specific.pattern(), inputs, new HashMap<>())
        == Match.YES;
  }
}
