package dev.gavel.verilog.elaborate;

import dev.gavel.verilog.width.Evaluator;
import dev.gavel.verilog.width.Typed;
import dev.gavel.verilog.width.ValueType;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The value of a parameter; null if it is real, has unknown bits, or calls a function. */
public record Constant(ValueType type, @Nullable BigInteger value) {
  static Constant of(Typed typed) {
    return new Constant(typed.inContext(), new Evaluator().valueOf(typed));
  }
}
