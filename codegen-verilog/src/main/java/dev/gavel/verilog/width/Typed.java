package dev.gavel.verilog.width;

import dev.gavel.verilog.tree.Expression;
import java.util.List;

/**
 * An expression with its two types, and likewise its operands.
 *
 * @param self the type that the expression has on its own
 * @param inContext the type at which it is evaluated where it stands
 */
public record Typed(
    Expression expression, ValueType self, ValueType inContext, List<Typed> operands) {}
