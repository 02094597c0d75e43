package dev.gavel.scheduler.model;

import dev.gavel.ir.source.Span;
import java.util.List;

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
    List<ArbiterRequest> arbiterRequests) {

  /**
   * Watches at run time that {@code head} never fires with one of {@code others}. It has a place in
   * the schedule, like a rule.
   */
  public record ExclusionCheck(int head, List<Integer> others, Span span) {}

  /** The activities that one {@code arbitrate} attribute names. */
  public record ArbiterRequest(List<Integer> members, Span span) {}
}
