package dev.gavel.verilog.tree;

/** Verilog's infix operators. All associate to the left; a higher precedence binds tighter. */
public enum BinaryOperator {
  POWER("**", 11, Sizing.LEFT_CONTEXT),
  MULTIPLY("*", 10, Sizing.CONTEXT),
  DIVIDE("/", 10, Sizing.CONTEXT),
  REMAINDER("%", 10, Sizing.CONTEXT),
  ADD("+", 9, Sizing.CONTEXT),
  SUBTRACT("-", 9, Sizing.CONTEXT),
  SHIFT_LEFT("<<", 8, Sizing.LEFT_CONTEXT),
  SHIFT_RIGHT(">>", 8, Sizing.LEFT_CONTEXT),
  ARITHMETIC_SHIFT_LEFT("<<<", 8, Sizing.LEFT_CONTEXT),
  ARITHMETIC_SHIFT_RIGHT(">>>", 8, Sizing.LEFT_CONTEXT),
  LESS("<", 7, Sizing.COMPARISON),
  LESS_OR_EQUAL("<=", 7, Sizing.COMPARISON),
  GREATER(">", 7, Sizing.COMPARISON),
  GREATER_OR_EQUAL(">=", 7, Sizing.COMPARISON),
  EQUAL("==", 6, Sizing.COMPARISON),
  NOT_EQUAL("!=", 6, Sizing.COMPARISON),
  IDENTICAL("===", 6, Sizing.COMPARISON),
  NOT_IDENTICAL("!==", 6, Sizing.COMPARISON),
  MATCHES("==?", 6, Sizing.COMPARISON),
  NOT_MATCHES("!=?", 6, Sizing.COMPARISON),
  BIT_AND("&", 5, Sizing.CONTEXT),
  BIT_XOR("^", 4, Sizing.CONTEXT),
  BIT_XNOR("~^", 4, Sizing.CONTEXT),
  BIT_OR("|", 3, Sizing.CONTEXT),
  AND("&&", 2, Sizing.TRUTH),
  OR("||", 1, Sizing.TRUTH);

  private final String symbol;
  private final int precedence;
  private final Sizing sizing;

  BinaryOperator(String symbol, int precedence, Sizing sizing) {
    this.symbol = symbol;
    this.precedence = precedence;
    this.sizing = sizing;
  }

  /** The operator that is written so. */
  public static BinaryOperator spelled(String text) {
    String symbol = text.equals("^~") ? "~^" : text;
    for (BinaryOperator operator : values()) {
      if (operator.symbol.equals(symbol)) {
        return operator;
      }
    }
    throw new IllegalArgumentException(text);
  }

  public String symbol() {
    return symbol;
  }

  /** Whether it compares its operands by size. */
  public boolean isOrdering() {
    return precedence == LESS.precedence;
  }

  public int precedence() {
    return precedence;
  }

  public Sizing sizing() {
    return sizing;
  }
}
