package dev.gavel.ir.rules;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call of a Verilog system task or function, in Verilog's terms.
 *
 * @param name with its dollar sign
 * @param result the TASK_RESULT expression that receives its value, if it has one. For {@code
 *     $swrite} and {@code $sformat} in all their forms that is Verilog's first argument, which
 *     {@code arguments} leaves out
 */
public record SystemTask(String name, List<Argument> arguments, @Nullable Expr result, Span span) {
  /** An argument of any sort; a signed one is passed through {@code $signed}. */
  public record Argument(Expr value, boolean signed) {}
}
