package dev.gavel.verify.model;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import dev.gavel.verify.model.Primitive.Kind;
import java.util.List;
import java.util.Objects;

/** The elements that hold one word. */
final class Registers {
  private static final int CONCURRENT_PORTS = 5;

  private Registers() {}

  static Primitive plain(Parts parts, Kind kind) {
    Expr value = parts.state("", parts.size("width"));
    parts.output("Q_OUT", value);
    return finish(parts, kind, value, written(parts, "EN", "D_IN", value));
  }

  /** Each port reads the latest write to a lower one. */
  static Primitive concurrent(Parts parts) {
    Expr value = parts.state("", parts.size("width"));
    Expr latest = value;
    for (int port = 0; port < CONCURRENT_PORTS; port++) {
      parts.output("Q_OUT_" + port, latest);
      latest = written(parts, "EN_" + port, "D_IN_" + port, latest);
    }
    return finish(parts, Kind.CONCURRENT_REGISTER, value, latest);
  }

  static Primitive reverting(Parts parts) {
    parts.output("Q_OUT", Objects.requireNonNull(parts.parameter("init")));
    return parts.finish(Kind.REVERTING_REGISTER);
  }

  static Primitive counter(Parts parts) {
    Exprs exprs = parts.exprs;
    Expr value = parts.state("", parts.size("width"));
    parts.output("Q_OUT", value);
    Expr sum = written(parts, "SETC", "DATA_C", value);
    for (String step : List.of("A", "B")) {
      Expr amount = written(parts, "ADD" + step, "DATA_" + step, exprs.zero(value.width()));
      sum = exprs.binary(Op.ADD, sum, amount);
    }
    return finish(parts, Kind.COUNTER, value, written(parts, "SETF", "DATA_F", sum));
  }

  private static Expr written(Parts parts, String enable, String data, Expr otherwise) {
    return parts.exprs.mux(parts.enable(enable), parts.input(data, otherwise.width()), otherwise);
  }

  private static Primitive finish(Parts parts, Kind kind, Expr value, Expr next) {
    parts.register(value, parts.parameter("init"), next);
    return parts.finish(kind);
  }
}
