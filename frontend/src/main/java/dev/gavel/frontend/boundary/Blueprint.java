package dev.gavel.frontend.boundary;

import dev.gavel.frontend.eval.Thunk;
import dev.gavel.ir.expr.Expr;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** A Verilog module and the values passed to it, ready to be instantiated any number of times. */
public final class Blueprint {
  final ChildType type;

  /** The value of each parameter and of each input port, by its name. */
  final Map<String, Supplier<Expr>> parameters = new HashMap<>();

  final Map<String, Supplier<Expr>> inputs = new HashMap<>();

  /** The input clocks and resets by name; one that is absent is the instantiating module's. */
  final Map<String, Thunk> clocks = new HashMap<>();

  final Map<String, Thunk> resets = new HashMap<>();

  /** The inout arguments by name. */
  final Map<String, Thunk> inouts = new HashMap<>();

  Blueprint(ChildType type) {
    this.type = type;
  }
}
