package dev.gavel.ir.rules;

import dev.gavel.ir.expr.Expr;

/**
 * A clock: its oscillator, and the gate that says when state may change. Clocks of one family share
 * a domain. {@code noClock} has a constant oscillator.
 */
public record Clock(int domain, Expr oscillator, Expr gate) {}
