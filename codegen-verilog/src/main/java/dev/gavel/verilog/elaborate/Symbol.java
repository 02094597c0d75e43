package dev.gavel.verilog.elaborate;

import dev.gavel.ir.source.Span;
import dev.gavel.verilog.width.ValueType;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A declared net, variable or constant. Each declaration in each generated scope is distinct. */
public final class Symbol {
  /** Above this, a memory's bits are not told apart. */
  private static final long MOST_TRACKED_BITS = 1 << 20;

  private final String name;
  private final Span span;
  private Set<String> words;
  private ValueType type;
  private List<Range> dimensions;
  private final int unpacked;
  private final @Nullable Constant constant;

  /** {@code dimensions} has the {@code unpacked} ones first; {@code type} is that of one word. */
  Symbol(
      String name,
      Span span,
      Set<String> words,
      ValueType type,
      List<Range> dimensions,
      int unpacked,
      @Nullable Constant constant) {
    this.name = name;
    this.span = span;
    this.words = words;
    this.type = type;
    this.dimensions = dimensions;
    this.unpacked = unpacked;
    this.constant = constant;
  }

  /** Completes a port with its second declaration, as a net or variable. */
  void redeclare(Set<String> allWords, ValueType newType, List<Range> newDimensions) {
    words = allWords;
    type = newType;
    dimensions = newDimensions;
  }

  public String name() {
    return name;
  }

  public Span span() {
    return span;
  }

  public ValueType type() {
    return type;
  }

  /** Whether the declaration has this keyword. */
  public boolean is(String keyword) {
    return words.contains(keyword);
  }

  public boolean isPort() {
    return is("input") || is("output") || is("inout");
  }

  public boolean isConstant() {
    return is("parameter") || is("localparam") || is("genvar");
  }

  /** Whether only procedural code can assign it. */
  public boolean isVerilogVariable() {
    return is("reg") || is("integer") || is("time") || type.real();
  }

  /** Whether procedural code cannot assign it. */
  public boolean isNet() {
    return is("wire") || !(isVerilogVariable() || is("logic") || is("local") || isTwoState());
  }

  /** Whether it starts at 0, and never has unknown bits. */
  public boolean isTwoState() {
    return is("bit") || is("byte") || is("shortint") || is("int") || is("longint") || is("string");
  }

  public boolean isArray() {
    return unpacked > 0;
  }

  /** The number of bits that accesses tell apart. */
  public int trackedBits() {
    return isTracked() ? (int) bitsFrom(0) : 1;
  }

  /** The value of a constant, unless it is real or has unknown bits. */
  public @Nullable BigInteger value() {
    return constant == null || type.real() ? null : constant.value();
  }

  /** Null unless this is a parameter, or a loop's counter in one turn. */
  public @Nullable Constant constant() {
    return constant;
  }

  boolean isTracked() {
    return bitsFrom(0) <= MOST_TRACKED_BITS;
  }

  Set<String> words() {
    return words;
  }

  /** The unpacked ones first. */
  public List<Range> dimensions() {
    return dimensions;
  }

  public int unpacked() {
    return unpacked;
  }

  /** The size of what is left after this many indices. */
  long bitsFrom(int indices) {
    double bits = 1;
    for (Range range : dimensions.subList(indices, dimensions.size())) {
      bits *= (double) range.size();
    }
    return (long) bits;
  }
}
