package dev.gavel.frontend.eval.task;

import dev.gavel.frontend.core.TaskArgument.Treatment;
import dev.gavel.frontend.eval.BitsValue;
import dev.gavel.frontend.eval.ChoiceValue;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.Scalar;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Undefined;
import dev.gavel.frontend.eval.Value;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.diag.EvaluationFault;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.rules.SystemTask;
import dev.gavel.ir.source.Numerals;
import java.math.BigInteger;

/** A lazy argument of a system task, with its type. */
public record TaskOperand(Treatment treatment, Thunk value, Thunk type) {
  boolean isText() {
    return treatment == Treatment.STRING || treatment == Treatment.CHAR;
  }

  TaskOperand withValue(Thunk changed) {
    return new TaskOperand(treatment, changed, type);
  }

  /** Returns the value, a {@code Char} as a {@code String}. */
  Value text(Evaluator evaluator) {
    return characterAsString(evaluator, evaluator.force(value));
  }

  /** Returns this as Verilog is to see it. It is not a {@code Fmt}. */
  SystemTask.Argument toArgument(Evaluator evaluator) {
    Expr expr =
        switch (treatment) {
          case STRING, CHAR -> evaluator.scalarExpr(text(evaluator), "String");
          case REAL -> evaluator.scalarExpr(value, "Real");
          case INTEGER -> evaluator.bits(word(evaluator, evaluator.force(value)), Integer.SIZE);
          default -> bits(evaluator);
        };
    return new SystemTask.Argument(
        expr, treatment == Treatment.SIGNED || treatment == Treatment.INTEGER);
  }

  /** Verilog has no empty vectors, so one is printed as a zero bit. */
  private Expr bits(Evaluator evaluator) {
    Expr expr =
        evaluator.force(value) instanceof BitsValue bits
            ? bits.expr()
            : evaluator.bits(value, evaluator.size(((Type.App) evaluator.type(type)).argument()));
    return expr.width() == 0 ? evaluator.exprs().zero(1) : expr;
  }

  private static Value characterAsString(Evaluator evaluator, Value text) {
    if (text instanceof ChoiceValue choice) {
      return evaluator.chooser().map(choice, option -> characterAsString(evaluator, option));
    }
    return text instanceof Scalar.OfInteger code
        ? new Scalar.OfString(Character.toString(code.get().intValue()))
        : text;
  }

  private static Value word(Evaluator evaluator, Value integer) {
    if (integer instanceof ChoiceValue choice) {
      return evaluator.chooser().map(choice, option -> word(evaluator, option));
    }
    if (integer instanceof Undefined) {
      return integer;
    }
    BigInteger number = evaluator.integer(integer);
    if (number.bitLength() > (number.signum() < 0 ? Integer.SIZE - 1 : Integer.SIZE)) {
      throw EvaluationFault.LITERAL_OUT_OF_RANGE.error(
          evaluator.site(), Numerals.brief(number), "Bit", Integer.SIZE);
    }
    return new BitsValue(evaluator.exprs().constant(Integer.SIZE, number));
  }
}
