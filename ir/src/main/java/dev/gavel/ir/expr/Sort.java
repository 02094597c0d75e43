package dev.gavel.ir.expr;

/** What an expression yields. Strings and reals reach only parameters and system tasks. */
public enum Sort {
  BITS,
  STRING,
  REAL
}
