package dev.gavel.scheduler.model;

import dev.gavel.ir.source.Span;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The scheduling attributes, as relations between activities.
 *
 * @param moreUrgent includes {@code preempts}
 * @param exclusive holds each pair both ways round, as does {@code conflictFree}
 */
public record Directives(
    PairSet moreUrgent,
    PairSet executesBefore,
    PairSet preempts,
    PairSet exclusive,
    PairSet conflictFree,
    List<ExclusionCheck> exclusionChecks,
    List<ArbiterRequest> arbiterRequests,
    List<Sequence> sequences,
    PairSet composedBefore) {

  /**
   * Lists the {@code successors} of an activity, less those that it also leads to by way of another
   * member of its sequence. That changes no path, and keeps a sequence's edges linear in number.
   *
   * @param successors gives a set that may be changed
   */
  public List<Integer> directSuccessors(int activity, IntFunction<BitSet> successors) {
    BitSet direct = successors.apply(activity);
    BitSet later = composedBefore.secondsOf(activity);
    later.and(direct);
    for (int next = later.nextSetBit(0); next >= 0; next = later.nextSetBit(next + 1)) {
      BitSet implied = successors.apply(next);
      implied.and(composedBefore.secondsOf(next));
      direct.andNot(implied);
      later.andNot(implied);
    }
    return PairSet.listOf(direct);
  }

  /**
   * Activities that each see what those at earlier positions did. All such pairs are in {@link
   * #composedBefore}.
   *
   * @param isBinding whether it is an error for two positions to conflict
   */
  public record Sequence(List<List<Integer>> positions, boolean isBinding, Span span) {
    public List<Integer> members() {
      return positions.stream().flatMap(List::stream).toList();
    }
  }

  /**
   * Watches at run time that {@code head} never fires with one of {@code others}. It has a place in
   * the schedule, like a rule.
   */
  public record ExclusionCheck(int head, List<Integer> others, Span span) {}

  /** The activities that one {@code arbitrate} attribute names. */
  public record ArbiterRequest(List<Integer> members, Span span) {}
}
