package dev.gavel.verify.refine.machine;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an engine has established. */
public sealed interface Finding {
  /**
   * A simulation exists.
   *
   * @param idle the implementation's moves that are never enabled
   */
  record Proved(String how, List<Move> idle) implements Finding {}

  /** The specification explains each run of up to {@code depth} steps. */
  record Bounded(int depth, List<Move> idle) implements Finding {}

  /**
   * A shortest run whose last step the specification cannot take.
   *
   * @param spec one of the states that it can be in before that step
   * @param allowed some of what it could have done in that step's place
   */
  record Refuted(Trace trace, Map<Cell, BigInteger> spec, List<Label> allowed) implements Finding {}

  /** Each run is explained, but after this one the specification has had to commit too early. */
  record Stuck(Trace trace, Map<Cell, BigInteger> spec, List<Label> allowed) implements Finding {}

  /**
   * A step between related states, which may be unreachable, that leaves the relation.
   *
   * @param firing null for the reset
   * @param reasons why each of the specification's answers fails
   */
  record NotInductive(
      Trace.@Nullable Firing firing,
      Map<Cell, BigInteger> impl,
      Map<Cell, BigInteger> spec,
      List<String> reasons)
      implements Finding {}

  /** The engine gave up, having found no counterexample of up to {@code depth} steps. */
  record Undecided(String why, int depth) implements Finding {}
}
