package dev.gavel.regress;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * The source of two small modules, {@code mkLeft} and {@code mkRight}, of which one is the other
 * with a few parts changed. {@code mkEqual} relates their states, and {@code mkOverLeft} and {@code
 * mkOverRight} put one parent on each. {@code mkSettled} is the left with a value for each {@code
 * ?}.
 */
final class RandomPair {
  private static final List<String> OPERATORS =
      List.of("+", "-", "*", "&", "|", "^", "<<", ">>", "/", "%");
  private static final int PARTS = 16;

  private final Random random;

  private RandomPair(long seed) {
    this.random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  static String source(long seed) {
    return new RandomPair(seed).source();
  }

  private String source() {
    List<String> left = new ArrayList<>();
    while (left.size() < PARTS) {
      left.add(part(left.size()));
    }
    List<String> right = new ArrayList<>(left);
    for (int changes = 1 + random.nextInt(5); changes > 0; changes--) {
      int index = random.nextInt(PARTS);
      right.set(index, part(index));
    }
    String parent =
        """
           Reg#(Bit#(2)) a <- mkReg(0);
           rule feed; if (a != %d) child.put(a); else begin let x <- child.take; end a <= a + 1; endrule
           rule tell (child.peek(0) == %d); $display("%%0d", child.peek(1)); endrule
        """
            .formatted(random.nextInt(4), random.nextInt(4));
    return """
        import FIFOF::*;
        import RegFile::*;
        interface Box;
           method Action put(Bit#(2) x);
           method ActionValue#(Bit#(2)) take;
           method Bit#(2) peek(Bit#(1) i);
        endinterface
        function Int#(2) asInt(Bit#(2) x) = unpack(x);
        function Bool bool(Bool x) = x;
        function Bit#(2) two(Bit#(2) x) = x;
        %s%s
        module mkOverLeft(Empty); Box child <- mkLeft;
        %sendmodule
        module mkOverRight(Empty); Box child <- mkRight;
        %sendmodule
        interface Equal; method Bool registers; method Bool queue; method Bool file(Bit#(1) i); endinterface
        module mkEqual(Equal);
        %s%s
           method registers = impl_a == spec_a && impl_b == spec_b;
           method queue = impl_q.notEmpty == spec_q.notEmpty
                          && (impl_q.notEmpty ? impl_q.first == spec_q.first : True);
           method file(i) = impl_m.sub(i) == spec_m.sub(i);
        endmodule
        """
        .formatted(
            module("mkLeft", left),
            module("mkRight", right)
                + module("mkSettled", left)
                    .replace("two(?)", "(a + 1)")
                    .replace("bool(?)", "(a < b)"),
            parent,
            parent,
            state("impl_", "mkRegU", "mkRegU"),
            state("spec_", "mkRegU", "mkRegU"));
  }

  private static String state(String prefix, String first, String second) {
    return """
           Reg#(Bit#(2)) %1$sa <- %2$s;
           Reg#(Bit#(2)) %1$sb <- %3$s;
           FIFOF#(Bit#(2)) %1$sq <- mkFIFOF1;
           RegFile#(Bit#(1), Bit#(1)) %1$sm <- mkRegFileFull;
        """
        .formatted(prefix, first, second);
  }

  private static String module(String name, List<String> parts) {
    String body =
        """
           rule one (%s); %s %s endrule
           rule other (%s); %s %s endrule
           method Action put(Bit#(2) x) if (%s); %s %s endmethod
           method ActionValue#(Bit#(2)) take if (%s); %s return %s; endmethod
           method Bit#(2) peek(Bit#(1) i) if (%s) = %s;
        """
            .formatted(parts.subList(2, PARTS).toArray());
    return "module %s(Box);\n%s%sendmodule\n"
        .formatted(name, state("", parts.get(0), parts.get(1)), body);
  }

  /** The parts are those of {@link #module} in order, after the two registers. */
  private String part(int index) {
    return switch (index) {
      case 0, 1 -> random.nextInt(5) == 0 ? "mkRegU" : "mkReg(" + random.nextInt(4) + ")";
      case 2, 5 -> condition("a");
      case 8, 11, 14 -> random.nextBoolean() ? "True" : condition("a");
      case 3, 6, 12 -> write("b");
      case 4, 7 -> effect("a");
      case 9 -> write("x");
      case 10 -> effect("x");
      case 13 -> value(1, "b");
      default -> value(1, "two({1'b0, i})");
    };
  }

  private String write(String extra) {
    return guarded((random.nextBoolean() ? "a" : "b") + " <= " + value(2, extra) + ";", extra);
  }

  private String effect(String extra) {
    String value = value(1, extra);
    String effect =
        switch (random.nextInt(12)) {
          case 0, 1, 2 -> "q.enq(" + value + ");";
          case 3, 4, 5 -> "q.deq;";
          case 6, 7 -> "m.upd(" + value + "[0], " + value(0, extra) + "[1]);";
          case 8, 9 -> "$display(\"%0d\", " + value + ");";
          case 10 -> "if (a == 3 && b == 0) $finish;";
          default -> "noAction;";
        };
    return guarded(effect, extra);
  }

  private String guarded(String statement, String extra) {
    return random.nextInt(4) == 0 ? "if (" + condition(extra) + ") " + statement : statement;
  }

  private String condition(String extra) {
    String left = value(0, extra);
    String right = value(1, extra);
    return switch (random.nextInt(8)) {
      case 0 -> "q.notEmpty";
      case 1 -> left + " < " + right;
      case 2 -> "asInt(" + left + ") <= asInt(" + right + ")";
      case 3 -> "(^" + right + ") == 1";
      case 4 -> left + " == " + right;
      case 5 -> "bool(?)";
      default -> left + " != " + right;
    };
  }

  private String value(int depth, String extra) {
    int kind = random.nextInt(depth == 0 ? 20 : 36);
    if (kind < 20) {
      return leaf(kind, extra);
    }
    String left = value(depth - 1, extra);
    if (kind < 30) {
      String operator = OPERATORS.get(kind - 20);
      boolean divides = operator.equals("/") || operator.equals("%");
      return "two(" + left + " " + operator + " " + (divides ? "b" : value(depth - 1, extra)) + ")";
    }
    return switch (kind) {
      case 30 -> "two(-" + left + ")";
      case 31 -> "pack(asInt(" + left + ") >> a)";
      case 32 -> "two({" + left + "[0], &a})";
      default -> "two(" + condition(extra) + " ? " + left + " : " + value(depth - 1, extra) + ")";
    };
  }

  private String leaf(int kind, String extra) {
    return switch (kind) {
      case 0 -> "two(?)";
      case 1 -> "two(signExtend(m.sub(a[0])))";
      case 2, 3 -> "q.first";
      case 4, 5, 6, 7 -> "two(" + random.nextInt(4) + ")";
      case 8, 9, 10, 11 -> extra;
      case 12, 13, 14, 15 -> "a";
      default -> "b";
    };
  }
}
