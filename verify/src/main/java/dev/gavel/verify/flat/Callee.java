package dev.gavel.verify.flat;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.Relation;
import dev.gavel.verify.model.Stage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One method of one element, at one stage.
 *
 * @param index its place in {@link FlatDesign#callees()}
 * @param enable the leaf that a call makes true, if there is one
 * @param arguments the leaves that a call drives; a constant stands for an argument of no bits
 */
public record Callee(
    int index,
    Element element,
    MethodSignature method,
    Stage stage,
    @Nullable Expr enable,
    List<Expr> arguments) {

  /** What the element's own table says of this method and another of its methods. */
  public Relation relationTo(Callee other) {
    return element.instance().signature().conflicts().relation(method.name(), other.method.name());
  }

  @Override
  public String toString() {
    return element.name() + "." + method.name();
  }
}
