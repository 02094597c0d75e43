package dev.gavel.verilog.width;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gavel.ir.diag.InternalCompilerError;
import dev.gavel.verilog.tree.BinaryOperator;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Item;
import dev.gavel.verilog.tree.UnaryOperator;
import dev.gavel.verilog.tree.VerilogModule;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each thing that Verilog would do implicitly stops the compiler. */
class ExactWidthsTest {
  private final Expression wide = new Expression.Name("wide");
  private final Expression narrow = new Expression.Name("narrow");

  @Test
  void cuttingAndWidening() {
    refuses(wire(4, wide), "wide is cut from 8 to 4 bits");
    refuses(wire(8, narrow), "narrow is widened from 4 to 8 bits");
    refuses(wire(1, new Expression.Binary(BinaryOperator.LESS, wide, narrow)), "narrow is widened");
    refuses(
        new Item.Instance("m", "i", List.of(), List.of(new Item.Connection("p", 4, false, wide))),
        "wide is cut");
  }

  @Test
  void aSignedOperationInAnUnsignedContext() {
    Expression signed = new Expression.Call("$signed", List.of(wide));
    Expression shift = new Expression.Binary(BinaryOperator.ARITHMETIC_SHIFT_RIGHT, signed, narrow);

    refuses(wire(8, new Expression.Binary(BinaryOperator.ADD, shift, wide)), "loses its sign");
  }

  @Test
  void vectorsAsConditions() {
    refuses(wire(1, new Expression.Unary(UnaryOperator.NOT, wide)), "a condition of several bits");
    refuses(new Item.Always(List.of(new Item.Event(Item.Edge.RISING, "wide")), List.of()), "cut");
  }

  @Test
  void badNamesAndRanges() {
    refuses(wire(1, new Expression.Name("missing")), "missing is not declared");
    refuses(new Item.Declaration(Item.Kind.REG, "wide", 8), "wide is declared twice");
    refuses(wire(2, new Expression.PartSelect("narrow", 4, 3)), "narrow[4:3] is out of range");
  }

  private static Item wire(int width, Expression value) {
    return new Item.Declaration(Item.Kind.WIRE, "w", width, value);
  }

  private static void refuses(Item item, String message) {
    List<Item.Declaration> ports =
        List.of(
            new Item.Declaration(Item.Kind.INPUT, "wide", 8),
            new Item.Declaration(Item.Kind.INPUT, "narrow", 4));
    VerilogModule module =
        new VerilogModule("m", List.of(), List.of(), ports, List.of(), List.of(item), false);

    assertThatThrownBy(() -> ExactWidths.require(module))
        .isInstanceOf(InternalCompilerError.class)
        .hasMessageContaining(message);
  }
}
