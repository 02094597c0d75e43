package dev.gavel.verify.interpret;

import dev.gavel.ir.rules.Relation;
import dev.gavel.verify.flat.Callee;
import dev.gavel.verify.flat.Step;
import dev.gavel.verify.model.Primitive;
import dev.gavel.verify.model.Stage;
import java.math.BigInteger;
import java.util.List;

/**
 * One call that a step makes in a cycle.
 *
 * @param arguments empty for a value method
 * @param rank see {@link Step.Call#rank()}; empty for a value method
 */
record Use(Step step, Callee callee, List<BigInteger> arguments, List<Integer> rank) {
  boolean acts() {
    return callee.method().acts();
  }

  int element() {
    return callee.element().index();
  }

  boolean hasCalleeOf(Use other) {
    return callee.index() == other.callee.index();
  }

  /** Whether a step may make both calls. */
  boolean mayAccompany(Use other) {
    return !(acts() && hasCalleeOf(other)) && callee.relationTo(other.callee).allowsOneRule();
  }

  /** Whether this call, made by a later step, takes effect after {@code earlier}. */
  boolean mayFollow(Use earlier) {
    Stage before = earlier.callee.stage();
    Stage after = callee.stage();
    Relation relation = earlier.callee.relationTo(callee);
    if (before.equals(after)) {
      // A method has one set of ports, so a second call has to be one that replaces the first.
      boolean isLost = acts() && hasCalleeOf(earlier) && relation == Relation.CONFLICT_FREE;
      return relation.allowsFirstBeforeSecond() && !isLost;
    }
    if (before.chain() == after.chain()) {
      return before.isBefore(after) || !(acts() || earlier.acts());
    }
    if (relation == Relation.CONFLICT_FREE
        || callee.element().primitive().kind() == Primitive.Kind.WIRE) {
      return true;
    }
    // No chain sees what another did, and their changes are made in a fixed order.
    return relation.allowsFirstBeforeSecond()
        && (!earlier.acts() || (acts() && before.isBefore(after)));
  }

  /** Whether both store one word at one address, so that one port can serve them. */
  boolean repeats(Use earlier) {
    return callee.element().primitive().kind() == Primitive.Kind.REGISTER_FILE
        && acts()
        && hasCalleeOf(earlier)
        && arguments.equals(earlier.arguments);
  }

  /** Whether a method with ports of its own is called twice, which the strict mode forbids. */
  boolean sharesPortsWith(Use other) {
    return hasCalleeOf(other) && (acts() || !callee.arguments().isEmpty());
  }

  @Override
  public String toString() {
    // The library reads a FIFO's flags under other names for its implicit conditions.
    return "`" + callee.toString().replace(".i_not", ".not") + "`";
  }
}
