package dev.gavel.verilog.width;

/** The declarations that an expression can refer to. */
@FunctionalInterface
public interface Scope {
  /**
   * The type of a net, variable or parameter, or the result type of a function. A macro is looked
   * up with its leading backquote.
   */
  ValueType typeOf(String name);

  /** The result type of a system function that the typer does not know itself. */
  default ValueType resultOf(String systemFunction) {
    return ValueType.INTEGER;
  }
}
