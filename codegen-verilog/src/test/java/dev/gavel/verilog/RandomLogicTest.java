package dev.gavel.verilog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.expr.Op;
import dev.gavel.verilog.foreign.ForeignStyle;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded random logic has, in a simulator, the values that the IR gives it. */
class RandomLogicTest {
  private static final int[] WIDTHS = {1, 1, 2, 3, 8, 8, 33, 70};
  private static final List<Op> UNARY =
      List.of(Op.NOT, Op.NEGATE, Op.REDUCE_AND, Op.REDUCE_OR, Op.REDUCE_XOR);
  private static final List<Op> BINARY =
      List.of(Op.AND, Op.OR, Op.XOR, Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.EQUAL, Op.LESS_SIGNED);
  private static final List<Op> SHIFTS =
      List.of(Op.SHIFT_LEFT, Op.SHIFT_RIGHT, Op.SHIFT_RIGHT_SIGNED);

  private final NetlistBuilder module = new NetlistBuilder();
  private final Exprs exprs = module.exprs;
  private final List<Expr> inputs = new ArrayList<>();
  private final List<Expr> shared = new ArrayList<>();
  private final Random random = new Random(0);

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void simulatesAsTheIrEvaluates(long seed, @TempDir Path folder) throws Exception {
    random.setSeed(seed);
    for (int width : WIDTHS) {
      inputs.add(module.input("in" + inputs.size(), width));
    }
    List<Expr> outputs = new ArrayList<>();
    for (int i = 0; i < 120; i++) {
      outputs.add(i % 2 == 0 ? term(anyWidth(), 4) : condition(4));
      module.output("out" + i, outputs.get(i));
    }
    StringBuilder bench = new StringBuilder("module bench;\nmkTest dut(.CLK(1'b0), .RST_N(1'b0)");
    StringBuilder declarations = new StringBuilder();
    for (Expr input : inputs) {
      bench.append(", .%1$s(%1$s)".formatted(input.name()));
      declarations.append("reg [%d:0] %s;\n".formatted(input.width() - 1, input.name()));
    }
    bench.insert("module bench;\n".length(), declarations).append(");\ninitial begin\n");
    List<String> expected = new ArrayList<>();
    for (int round = 0; round < 20; round++) {
      Map<Expr, BigInteger> values = new HashMap<>();
      for (Expr input : inputs) {
        values.put(input, new BigInteger(input.width(), random));
        bench.append("%s = %d'd%d;\n".formatted(input.name(), input.width(), values.get(input)));
      }
      bench.append("#1;\n");
      for (int i = 0; i < outputs.size(); i++) {
        bench.append("$display(\"out%1$d %%0d\", dut.out%1$d);\n".formatted(i));
        expected.add("out" + i + " " + evaluate(outputs.get(i), values));
      }
    }
    Tools tools = new Tools(folder);
    tools.write("mkTest", module.emit());

    assertThat(tools.simulate(bench + "end\nendmodule\n")).isEqualTo(expected);
    assertThat(tools.lint("mkTest")).isEmpty();

    VerilogOptions old =
        new VerilogOptions(
            false,
            false,
            false,
            VerilogOptions.Unspecified.ALTERNATING,
            false,
            ForeignStyle.VPI,
            true);
    String text = module.emit(old).text();
    tools.write("mkTest", text);
    assertThat(text).doesNotContain("$signed", "@*", "input wire", "localparam", "`ifndef");
    assertThat(tools.simulate(bench + "end\nendmodule\n", "-g1995")).isEqualTo(expected);
  }

  private static BigInteger evaluate(Expr expr, Map<Expr, BigInteger> values) {
    BigInteger value = values.get(expr);
    if (value == null) {
      value = BitVectors.evaluate(expr, operand -> evaluate(operand, values));
      values.put(expr, value);
    }
    return value;
  }

  private <T> T anyOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private int anyWidth() {
    return WIDTHS[random.nextInt(WIDTHS.length)];
  }

  private Expr term(int width, int depth) {
    Expr term;
    if (depth == 0) {
      term =
          switch (random.nextInt(8)) {
            case 0 -> exprs.constant(width, new BigInteger(width, random));
            case 1, 2 -> anyOf(shared.isEmpty() ? inputs : shared);
            default -> anyOf(inputs);
          };
    } else {
      term = operation(random.nextInt(3) == 0 ? anyWidth() : width, depth - 1);
      shared.add(term);
    }
    if (term.width() > width) {
      int low = random.nextBoolean() ? 0 : random.nextInt(term.width() - width + 1);
      return exprs.extract(term, low + width - 1, low);
    }
    return random.nextBoolean() ? exprs.signExtend(term, width) : exprs.resize(term, width);
  }

  private Expr operation(int width, int depth) {
    Expr first = term(width, depth);
    return switch (random.nextInt(12)) {
      case 0 -> exprs.unary(anyOf(UNARY), first);
      case 1 -> exprs.binary(anyOf(SHIFTS), first, term(3, depth));
      case 2 -> exprs.mux(term(1, depth), first, term(width, depth));
      case 3 -> exprs.concat(first, term(anyWidth(), depth));
      case 4 -> exprs.or(term(1, depth), exprs.and(term(1, depth), term(1, depth)));
      case 5 -> exprs.select(term(2, depth), List.of(first, term(width, 0), first), term(width, 0));
      case 6 -> chain(term(3, depth), first);
      case 7 -> exprs.not(exprs.binary(Op.LESS, anyOf(inputs.subList(4, 6)), inputs.get(4)));
      case 8 -> {
        Expr divisor = exprs.concat(term(7, depth), exprs.bool(true));
        yield exprs.binary(anyOf(List.of(Op.DIVIDE, Op.REMAINDER)), term(8, depth), divisor);
      }
      default -> exprs.binary(anyOf(BINARY), first, term(width, depth));
    };
  }

  /** Logic over so few signals that many of its tests are redundant. */
  private Expr condition(int depth) {
    return switch (depth == 0 ? random.nextInt(2) : 2 + random.nextInt(4)) {
      case 0 -> anyOf(inputs.subList(0, 2));
      case 1 -> exprs.hasValue(inputs.get(2), random.nextInt(4));
      case 2 -> exprs.and(condition(depth - 1), condition(depth - 1));
      case 3 -> exprs.or(condition(depth - 1), condition(depth - 1));
      case 4 -> exprs.mux(condition(depth - 1), condition(depth - 1), condition(depth - 1));
      default -> exprs.not(condition(depth - 1));
    };
  }

  private Expr chain(Expr selector, Expr last) {
    Expr chain = last;
    for (int arm = 0; arm < 4; arm++) {
      Expr one = exprs.hasValue(selector, random.nextInt(8));
      Expr either = exprs.or(one, exprs.hasValue(selector, random.nextInt(12)));
      chain = exprs.mux(either, term(last.width(), 0), chain);
    }
    return chain;
  }
}
