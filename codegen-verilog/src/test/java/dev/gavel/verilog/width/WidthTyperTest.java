package dev.gavel.verilog.width;

import static dev.gavel.verilog.tree.BinaryOperator.ADD;
import static dev.gavel.verilog.tree.BinaryOperator.AND;
import static dev.gavel.verilog.tree.BinaryOperator.ARITHMETIC_SHIFT_RIGHT;
import static dev.gavel.verilog.tree.BinaryOperator.BIT_AND;
import static dev.gavel.verilog.tree.BinaryOperator.GREATER;
import static dev.gavel.verilog.tree.BinaryOperator.MULTIPLY;
import static dev.gavel.verilog.tree.BinaryOperator.POWER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.verilog.print.ExpressionPrinter;
import dev.gavel.verilog.tree.BinaryOperator;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Radix;
import dev.gavel.verilog.tree.UnaryOperator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * Types are written {@code self>final(operands)}, with {@code s} for signed and no arrow if equal.
 */
class WidthTyperTest {
  private static final Map<String, ValueType> DECLARED =
      Map.of(
          "var8", ValueType.unsigned(8),
          "var16", ValueType.unsigned(16),
          "var32", ValueType.unsigned(32),
          "cond", ValueType.BIT,
          "a", ValueType.unsigned(4),
          "b", ValueType.unsigned(6),
          "signed8", ValueType.signed(8),
          "f", ValueType.unsigned(32));

  private final WidthTyper typer = new WidthTyper(DECLARED::get);
  private final Expression var8 = new Expression.Name("var8");
  private final Expression var16 = new Expression.Name("var16");
  private final Expression var32 = new Expression.Name("var32");
  private final Expression cond = new Expression.Name("cond");
  private final Expression a = new Expression.Name("a");
  private final Expression b = new Expression.Name("b");
  private final Expression signed8 = new Expression.Name("signed8");
  private final Expression one = new Expression.Literal(0, true, Radix.DECIMAL, "1");

  @Test
  void operands() {
    alone(var8, "8");
    alone(hex(8, "FF"), "8");
    alone(one, "32s");
    alone(hex(0, "ABC"), "32");
    alone(hex(0, "1000000000"), "37");
    alone(new Expression.BitSelect("var16", one), "1(16 32s)");
    alone(slice("var16", 7, 0), "8(16)");
    alone(new Expression.IndexedSelect("var16", a, 4), "4(16 4)");
    alone(new Expression.Call("f", List.of()), "32");
    alone(new Expression.Text("abc"), "24");
  }

  @Test
  void arithmeticWidensItsOperands() {
    alone(binary(slice("var16", 15, 8), ADD, hex(4, "9")), "8(8(16) 4>8)");
    alone(binary(slice("var16", 5, 5), ADD, hex(8, "FF")), "8(1>8(16) 8)");
    alone(binary(a, MULTIPLY, b), "6(4>6 6)");
    assigned(32, binary(slice("var16", 7, 0), ADD, one), "32(8>32(16) 32s>32)");
    assigned(16, new Expression.Unary(UnaryOperator.INVERT, a), "4>16(4>16)");
    assigned(16, new Expression.Fill('1'), "1>16");
  }

  @Test
  void assignmentCutsOnlyAfterEvaluating() {
    assigned(8, binary(var32, ADD, var16), "32(32 16>32)");
  }

  @Test
  void atomicNodesPassNothingDown() {
    alone(binary(var16, GREATER, hex(16, "64")), "1(16 16)");
    assigned(32, binary(var16, GREATER, var8), "1>32(16 8>16)");
    assigned(32, binary(var16, AND, var8), "1>32(16 8)");
    alone(new Expression.Unary(UnaryOperator.REDUCE_AND, slice("var16", 7, 0)), "1(8(16))");
    alone(new Expression.Replication(4, var8), "32(8)");
    Expression inner = new Expression.Concatenation(List.of(slice("var16", 7, 0), hex(4, "F")));
    alone(new Expression.Replication(2, inner), "24(12(8(16) 4))");
    Expression all = new Expression.Unary(UnaryOperator.REDUCE_AND, hex(4, "F"));
    assigned(8, binary(hex(6, "15"), BIT_AND, all), "6>8(6>8 1>8(4))");
  }

  @Test
  void armsOfAConditionalShareTheContext() {
    alone(new Expression.Conditional(cond, var32, var8), "32(1 32 8>32)");
    alone(new Expression.Conditional(cond, var8, var32), "32(1 8>32 32)");
    assigned(
        64,
        new Expression.Conditional(cond, slice("var32", 7, 0), slice("var32", 15, 8)),
        "8>64(1 8>64(32) 8>64(32))");
  }

  @Test
  void powersAndShiftsFollowTheLeftOperand() {
    assigned(16, new Expression.Concatenation(List.of(binary(a, POWER, b))), "4>16(4(4 6))");
    assigned(16, binary(a, POWER, b), "4>16(4>16 6)");
    alone(binary(signed8, ARITHMETIC_SHIFT_RIGHT, var16), "8s(8s 16)");
  }

  @Test
  void oneUnsignedOperandMakesTheContextUnsigned() {
    assigned(32, binary(signed8, ADD, one), "32s(8s>32s 32s)");
    assigned(32, binary(signed8, ADD, hex(1, "1")), "8>32(8s>32 1>32)");
    assigned(8, new Expression.Literal(4, true, Radix.HEXADECIMAL, "C"), "4s>8s");
    alone(slice("signed8", 7, 0), "8(8s)");
    alone(binary(new Expression.Call("$signed", List.of(a)), GREATER, signed8), "1(4s>8s(4) 8s)");
  }

  @Test
  void vectorsInARealContextKeepTheirOwnWidth() {
    alone(binary(binary(a, ADD, b), MULTIPLY, new Expression.Real(2)), "r(6>r(4>6 6) r)");
  }

  @Test
  void aCaseComparesAtItsWidestWidth() {
    assertThat(typer.together(List.of(a, hex(6, "1"), hex(2, "1"))))
        .map(WidthTyperTest::show)
        .containsExactly("4>6", "6", "2>6");
  }

  @Test
  void looksUpEachNameOnce() {
    int[] lookups = {0};
    Expression sum = a;
    for (int i = 0; i < 200; i++) {
      sum = binary(binary(sum, GREATER, a), ADD, a);
    }
    new WidthTyper(name -> ValueType.unsigned(++lookups[0])).alone(sum);

    assertThat(lookups[0]).isEqualTo(401);
  }

  private void alone(Expression expression, String types) {
    assertThat(show(typer.alone(expression)))
        .as(ExpressionPrinter.flat(expression))
        .isEqualTo(types);
  }

  private void assigned(int width, Expression value, String types) {
    assertThat(show(typer.assigned(ValueType.unsigned(width), value)))
        .as(ExpressionPrinter.flat(value))
        .isEqualTo(types);
  }

  private static String show(Typed typed) {
    String operands =
        typed.operands().stream().map(WidthTyperTest::show).collect(Collectors.joining(" "));
    return show(typed.self())
        + (typed.self().equals(typed.inContext()) ? "" : ">" + show(typed.inContext()))
        + (operands.isEmpty() ? "" : "(" + operands + ")");
  }

  private static String show(ValueType type) {
    return type.real() ? "r" : type.width() + (type.signed() ? "s" : "");
  }

  private static Expression hex(int size, String digits) {
    return new Expression.Literal(size, false, Radix.HEXADECIMAL, digits);
  }

  private static Expression slice(String name, int high, int low) {
    return new Expression.PartSelect(name, high, low);
  }

  private static Expression binary(Expression left, BinaryOperator operator, Expression right) {
    return new Expression.Binary(operator, left, right);
  }
}
