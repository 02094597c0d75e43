package dev.gavel.verilog.tree;

/** Verilog's prefix operators. */
public enum UnaryOperator {
  PLUS("+", Sizing.CONTEXT),
  NEGATE("-", Sizing.CONTEXT),
  INVERT("~", Sizing.CONTEXT),
  NOT("!", Sizing.TRUTH),
  REDUCE_AND("&", Sizing.TRUTH),
  REDUCE_NAND("~&", Sizing.TRUTH),
  REDUCE_OR("|", Sizing.TRUTH),
  REDUCE_NOR("~|", Sizing.TRUTH),
  REDUCE_XOR("^", Sizing.TRUTH),
  REDUCE_XNOR("~^", Sizing.TRUTH);

  private final String symbol;
  private final Sizing sizing;

  UnaryOperator(String symbol, Sizing sizing) {
    this.symbol = symbol;
    this.sizing = sizing;
  }

  /** The operator that is written so. */
  public static UnaryOperator spelled(String text) {
    String symbol = text.equals("^~") ? "~^" : text;
    for (UnaryOperator operator : values()) {
      if (operator.symbol.equals(symbol)) {
        return operator;
      }
    }
    throw new IllegalArgumentException(text);
  }

  public String symbol() {
    return symbol;
  }

  public Sizing sizing() {
    return sizing;
  }
}
