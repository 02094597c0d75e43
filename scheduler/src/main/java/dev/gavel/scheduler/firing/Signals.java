package dev.gavel.scheduler.firing;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.scheduler.model.Activity;

/** Where firing logic is built: in a netlist, or symbolically for the prover. */
public interface Signals {
  /** Leaves the rule IR's expressions as they are, and names nothing. */
  Signals SYMBOLIC =
      new Signals() {
        @Override
        public Expr translate(Expr expr) {
          return expr;
        }

        @Override
        public Expr define(String name, Expr value, Netlist.Role role, Activity owner) {
          return value;
        }

        @Override
        public String reserve(String name) {
          return name;
        }
      };

  /** Gives the signal for an expression of the rule IR. */
  Expr translate(Expr expr);

  /** Names {@code value}, and returns what to use in its place. */
  Expr define(String name, Expr value, Netlist.Role role, Activity owner);

  /** Returns {@code name}, or something like it that nothing else has. */
  String reserve(String name);
}
