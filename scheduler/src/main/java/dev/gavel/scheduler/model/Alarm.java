package dev.gavel.scheduler.model;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.source.Span;
import java.util.List;

/**
 * What a simulation prints when it breaks the promise of a {@code mutually_exclusive} or {@code
 * conflict_free} attribute: in a cycle in which {@code one} and any of {@code others} take part.
 *
 * @param watched the activities that the promise is about; the first gives the clock
 * @param text without its last line's end
 */
public record Alarm(List<Integer> watched, Party one, List<Party> others, String text, Span span) {
  /** An activity takes part if it fires and the condition holds. */
  public record Party(int activity, Expr condition) {}
}
