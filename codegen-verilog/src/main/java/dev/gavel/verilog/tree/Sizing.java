package dev.gavel.verilog.tree;

/** How an operator's width follows from its operands', and what width it passes down to them. */
public enum Sizing {
  /** As wide as the widest operand; every operand takes the width of the context. */
  CONTEXT,
  /** As wide as the left operand, which alone takes the width of the context. */
  LEFT_CONTEXT,
  /** One bit; the operands form a context of their own. */
  COMPARISON,
  /** One bit; each operand keeps its own width. */
  TRUTH
}
