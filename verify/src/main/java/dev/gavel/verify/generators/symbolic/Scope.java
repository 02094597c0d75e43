package dev.gavel.verify.generators.symbolic;

import dev.gavel.verify.arithmetic.Term;
import java.util.List;
import java.util.Map;

/** How many times the real elaborator does what is evaluated once here. */
public sealed interface Scope {
  Scope ONCE = Plain.ONCE;
  Scope UNCOUNTED = Plain.UNCOUNTED;

  /** The scopes that lie in no other. */
  enum Plain implements Scope {
    ONCE,
    /** What happens here is counted elsewhere. */
    UNCOUNTED,
    /** A module is run here to check it; how often the design runs it is not known. */
    UNCERTAIN
  }

  /**
   * Once for each of {@code count} values of {@code variable}.
   *
   * @param outside where the repetition starts
   * @param path the path at the start of each round
   * @param stride 1 or -1
   * @param counters the source's variables that follow from {@code variable}, by name
   */
  record Rounds(
      Context outside,
      Term path,
      Term variable,
      Term first,
      int stride,
      Term count,
      Map<String, Term> counters)
      implements Scope {}

  /** Once for each call of a recursive function, whose changing numbers are the parameters. */
  record Level(String function, Term path, List<Term> parameters) implements Scope {}
}
