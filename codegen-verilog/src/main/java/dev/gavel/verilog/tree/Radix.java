package dev.gavel.verilog.tree;

/** The base in which a literal is written. */
public enum Radix {
  BINARY('b', 2),
  OCTAL('o', 8),
  DECIMAL('d', 10),
  HEXADECIMAL('h', 16);

  private final char letter;
  private final int base;

  Radix(char letter, int base) {
    this.letter = letter;
    this.base = base;
  }

  public char letter() {
    return letter;
  }

  public int base() {
    return base;
  }
}
