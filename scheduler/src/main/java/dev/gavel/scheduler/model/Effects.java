package dev.gavel.scheduler.model;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.rules.SystemTask;
import java.util.ArrayList;
import java.util.List;

/**
 * All that one activity reads and does, with its choices flattened into conditions.
 *
 * @param reads one for each distinct call of a value method
 * @param actions exclusive calls of one method are merged into one
 * @param tasks in source order
 * @param resets the signals that reset the state it uses
 */
public record Effects(
    List<Use> reads, List<Use> actions, List<ConditionalTask> tasks, List<Expr> resets) {

  /** A system task, and when the activity runs it. */
  public record ConditionalTask(Expr condition, SystemTask task) {}

  public List<Use> uses() {
    List<Use> all = new ArrayList<>(reads);
    all.addAll(actions);
    return all;
  }
}
