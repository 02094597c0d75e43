package dev.gavel.ir.expr;

/**
 * The operator of an {@link Expr}. Bit vectors are unsigned unless the operator says otherwise, and
 * operands are as wide as the result unless it says otherwise.
 */
public enum Op {
  /** {@link Expr#value()}. Every expression of width 0 is the constant of width 0. */
  CONSTANT,
  /** Bluespec's {@code ?}; what survives becomes {@link BitVectors#dontCarePattern}. */
  DONT_CARE,
  /** {@link Expr#text()}. */
  STRING,
  /** {@link Expr#real()}. */
  REAL,
  /** The module's own Verilog parameter {@link Expr#name()}, of any sort. */
  PARAMETER,
  /** The module's own input port {@link Expr#name()}: a clock, reset, enable or module argument. */
  INPUT,
  /** The module's own input port {@link Expr#name()} that carries a method's argument. */
  ARGUMENT,
  /** Rule IR: a call of value method {@link Expr#method()}, whose arguments are the operands. */
  CALL,
  /** Rule IR: the result of ActionValue method {@link Expr#method()}. */
  RESULT,
  /** Rule IR: the ready signal of {@link Expr#method()}. */
  READY,
  /** Rule IR: an instance's output outside any method, such as a clock; the method is the port. */
  OUTPUT,
  /** The value left in variable {@link Expr#name()} by a system task. */
  TASK_RESULT,
  /** Netlist: the net, register or child's output called {@link Expr#name()}. */
  NET,

  /** A call of the pure C function {@link Expr#name()}; the operands are its arguments. */
  FOREIGN,

  /** Bitwise, and so also Boolean, negation. */
  NOT,
  AND,
  OR,
  XOR,
  /** One-bit {@code &&}: an operand counts as used only when the other does not decide. */
  LOGICAL_AND,
  /** One-bit {@code ||}: an operand counts as used only when the other does not decide. */
  LOGICAL_OR,
  REDUCE_AND,
  REDUCE_OR,
  REDUCE_XOR,

  NEGATE,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  REMAINDER,
  /** The amount, here and in the other shifts, has any width and is never a constant. */
  SHIFT_LEFT,
  SHIFT_RIGHT,
  SHIFT_RIGHT_SIGNED,

  /** One bit from two equally wide operands, as are the next three. */
  EQUAL,
  /** Verilog's {@code ===}, which also compares unknown bits. */
  IDENTICAL,
  LESS,
  LESS_SIGNED,

  /** Operands: a one-bit condition, the value if true, the value if false. Any sort. */
  MUX,
  /** Operands: an index of any width, one value per index from 0, then the out-of-range value. */
  SELECT,
  /** Two or more operands, most significant first. */
  CONCAT,
  /** As many bits of the operand as the result is wide, from bit {@link Expr#low()} up. */
  EXTRACT,
  SIGN_EXTEND,
  /** Two strings, of which at least one is not a literal. */
  STRING_CONCAT
}
