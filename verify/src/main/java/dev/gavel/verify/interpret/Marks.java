package dev.gavel.verify.interpret;

import dev.gavel.ir.expr.Expr;
import java.util.Arrays;

/** A set of nodes that costs nothing to empty, for the many short walks of a cycle. */
final class Marks {
  private long[] marks = new long[0];
  private long current = 1;

  void clear() {
    current++;
  }

  /** Returns whether the node is new to the set. */
  boolean add(Expr node) {
    int id = node.id();
    if (id >= marks.length) {
      marks = Arrays.copyOf(marks, 2 * id + 1);
    }
    boolean isNew = marks[id] != current;
    marks[id] = current;
    return isNew;
  }
}
