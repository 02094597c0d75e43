package dev.gavel.verify.interpret;

import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.expr.Expr;
import dev.gavel.verify.model.Primitive;
import java.math.BigInteger;

/** Chooses the values that the language leaves open. Answers are cut to size. */
public interface Unspecified {
  /** The pattern {@code ...1010}, with which the Verilog starts. */
  Unspecified PATTERN = node -> BitVectors.dontCarePattern(node.width());

  /**
   * Asked for a DONT_CARE, a division or remainder by zero, a word outside its memory, the data of
   * a wire that is not set, and an input or task result that has been given no value.
   */
  BigInteger valueOf(Expr node);

  /** A word that has never been written. Nothing stores the answer. */
  default BigInteger word(Primitive.Memory memory, BigInteger address) {
    return BitVectors.dontCarePattern(memory.type().width());
  }
}
