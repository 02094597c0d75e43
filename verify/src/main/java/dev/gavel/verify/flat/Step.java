package dev.gavel.verify.flat;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.rules.SystemTask;
import dev.gavel.ir.rules.ValueType;
import dev.gavel.ir.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One atomic step: a rule of any module, or a method of the top one. The methods that it calls on
 * synthesized children are part of it. A list of conditions is the way to an effect through the
 * body's choices, outermost first.
 *
 * @param index its place in {@link FlatDesign#steps()}
 * @param name its path and its slot's name, joined by dots
 * @param path the synthesized instances that hold it, outermost first
 * @param signal what follows {@code WILL_FIRE_} in its module's Verilog
 * @param guard for a method, this includes the implicit condition
 * @param calls of the action methods of elements
 * @param tasks in source order
 * @param entries the children's methods that it calls, where the schedule needs to know
 */
public record Step(
    int index,
    String name,
    List<String> path,
    String signal,
    Kind kind,
    Span span,
    List<Value> arguments,
    Expr guard,
    Expr implicitCondition,
    List<Call> calls,
    List<Task> tasks,
    List<Entry> entries,
    @Nullable Value result) {

  /** What the source declares. */
  public enum Kind {
    RULE,
    VALUE_METHOD,
    ACTION_METHOD
  }

  /** A method's result, or the ARGUMENT leaf of an argument: a constant if it has no bits. */
  public record Value(String name, Expr expr, ValueType type) {}

  /**
   * A call of an element's action method.
   *
   * @param rank the caller's place in the order of each module, from the element's own outward. Of
   *     two writes in a cycle, the schedule stores that of the greater rank
   */
  public record Call(
      List<Expr> conditions, Callee callee, List<Expr> arguments, Span span, List<Integer> rank) {
    /** Compares the ranks of two effects in one module. */
    public static int compareRanks(List<Integer> one, List<Integer> other) {
      for (int i = 0; i < Math.min(one.size(), other.size()); i++) {
        if (!one.get(i).equals(other.get(i))) {
          return Integer.compare(one.get(i), other.get(i));
        }
      }
      return 0;
    }
  }

  /** A system task, in the module at {@code path}, whose Verilog runs its tasks by rank. */
  public record Task(
      List<Expr> conditions, SystemTask task, List<String> path, List<Integer> rank) {}

  /** Makes the leaf {@code fires} true. */
  public record Entry(List<Expr> conditions, Expr fires) {}

  public boolean isRule() {
    return kind == Kind.RULE;
  }

  /** As messages name it. */
  @Override
  public String toString() {
    return (isRule() ? "rule `" : "method `") + name + "`";
  }
}
