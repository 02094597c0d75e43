package dev.gavel.verify.model;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The source of the library's random values. */
final class Randomizers {
  private Randomizers() {}

  /** It draws as many words as its Verilog does, so that both give one sequence. */
  static Primitive constrained(Parts parts) {
    Exprs exprs = parts.exprs;
    int width = parts.size("width");
    Expr least = Objects.requireNonNull(parts.parameter("min"));
    Expr most = Objects.requireNonNull(parts.parameter("max"));
    Expr advances = parts.enable("EN");
    List<Expr> words = new ArrayList<>();
    for (int i = 0; i <= width / Integer.SIZE; i++) {
      words.add(parts.draw(advances));
    }
    int wide = Math.max(Integer.SIZE, width);
    Expr distance = exprs.binary(Op.SUBTRACT, exprs.resize(most, wide), exprs.resize(least, wide));
    Expr span = exprs.binary(Op.ADD, distance, exprs.constant(wide, 1));
    Expr drawn = exprs.resize(exprs.resize(exprs.concat(words), width), wide);
    Expr offset =
        exprs.mux(exprs.hasValue(span, 0), drawn, exprs.binary(Op.REMAINDER, drawn, span));
    Expr value = parts.state("", width);
    parts.output("OUT", value);
    parts.register(
        value,
        least,
        exprs.mux(advances, exprs.binary(Op.ADD, least, exprs.resize(offset, width)), value));
    return parts.finish(Primitive.Kind.RANDOMIZER);
  }
}
