package dev.gavel.verilog.width;

/** The declarations that an expression can refer to. */
@FunctionalInterface
public interface Scope {
  /**
   * The type of a net, variable or parameter, or the result type of a function. A macro is looked
   * up with its leading backquote.
   */
  ValueType typeOf(String name);

  /** The result type of a system function other than {@code $signed} and {@code $unsigned}. */
  default ValueType resultOf(String systemFunction) {
    return WidthTyper.resultOfSystemFunction(systemFunction);
  }
}
