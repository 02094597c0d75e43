package dev.gavel.verify.refine.machine;

import dev.gavel.ir.expr.Expr;
import dev.gavel.verify.flat.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rule or a method of a {@link Machine}. All its expressions read the state before it.
 *
 * @param arguments the ARGUMENT leaves, without those of no bits
 * @param stores in order, so that the later of two to one address wins
 * @param result null if it returns no bits
 * @param choices the DONT_CARE nodes in all the rest
 */
public record Move(
    Step step,
    List<Expr> arguments,
    Expr enabled,
    List<Update> updates,
    List<Store> stores,
    @Nullable Expr result,
    List<Print> prints,
    List<Expr> choices) {

  /** The next value of the register with this index. */
  public record Update(int register, Expr value) {}

  /** A write to the memory with this index. */
  public record Store(int memory, Expr enable, Expr address, Expr data) {}

  /** Its place in {@link Machine#moves()}. */
  public int index() {
    return step.index();
  }

  public String name() {
    return step.name();
  }

  public boolean isRule() {
    return step.isRule();
  }

  public boolean isValueMethod() {
    return step.kind() == Step.Kind.VALUE_METHOD;
  }

  @Override
  public String toString() {
    return step.toString();
  }
}
