package dev.gavel.verilog.elaborate;

import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.ir.expr.BitVectors;
import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.source.parse.VerilogParser.ReferenceContext;
import dev.gavel.verilog.source.parse.VerilogParser.SelectContext;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Radix;
import dev.gavel.verilog.width.ValueType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Resolves one name and its selects: the bits that it touches, its type, and its bounds. */
final class References {
  private final Binder binder;
  private final Block block;
  private final Symbol symbol;
  private final List<Expression> indices = new ArrayList<>();
  private long low;
  private long touched;
  private long width;
  private boolean allConstant = true;

  /** A reference as an expression, and what it touches. */
  record Resolved(Expression expression, Access access) {}

  private References(Binder binder, Block block, Symbol symbol) {
    this.binder = binder;
    this.block = block;
    this.symbol = symbol;
    touched = symbol.bitsFrom(0);
  }

  static Resolved resolve(ReferenceContext reference, Binder binder, Block block) {
    if (reference.inner != null) {
      throw VerilogTrap.UNSUPPORTED.error(block.span(reference), "a hierarchical name");
    }
    String spelled = reference.ID().getText();
    Symbol symbol = block.find(Block.plain(spelled));
    if (symbol == null) {
      boolean ranOn = spelled.startsWith("\\") && spelled.matches(".*[\\[,;)].*");
      block.warn(ranOn ? VerilogTrap.ESCAPE : VerilogTrap.IMPLICIT_NET, reference, spelled);
      symbol =
          new Symbol(
              Block.plain(spelled),
              block.span(reference),
              Set.of("logic"),
              ValueType.BIT,
              List.of(),
              0,
              null);
      block.symbols.put(symbol.name(), symbol);
    }
    return new References(binder, block, symbol).select(reference);
  }

  private Resolved select(ReferenceContext reference) {
    List<SelectContext> selects = reference.select();
    width = symbol.type().width();
    for (int i = 0; i < selects.size(); i++) {
      boolean declared = i < symbol.dimensions().size();
      apply(
          selects.get(i),
          declared ? symbol.dimensions().get(i) : new Range(0, 0),
          declared ? symbol.bitsFrom(i + 1) : 1);
    }
    Access access =
        symbol.isTracked()
            ? new Access(symbol, (int) low, (int) (low + touched - 1), block.span(reference))
            : Access.whole(symbol, block.span(reference));
    boolean wholeWord = selects.size() <= symbol.unpacked();
    ValueType type =
        wholeWord ? symbol.type() : ValueType.unsigned((int) Math.min(width, Binder.WIDEST));
    BigInteger value = symbol.value();
    Expression expression;
    if (value != null && allConstant) {
      String digits = BitVectors.truncate(value.shiftRight((int) low), type.width()).toString();
      expression = new Expression.Literal(type.width(), type.signed(), Radix.DECIMAL, digits);
    } else if (selects.isEmpty() || type.real()) {
      expression = new Expression.Name(symbol.name());
    } else {
      expression = new Expression.Element(symbol.name(), indices, type.width(), type.signed());
    }
    return new Resolved(expression, access);
  }

  private void apply(SelectContext select, Range range, long stride) {
    Expression index = binder.bind(select.expression(0));
    indices.add(index);
    Long first = binder.valueOf(index);
    Long last = first;
    long count = 1;
    String operator = select.operator == null ? "" : select.operator.getText();
    if (operator.equals(":")) {
      first = binder.constant(select.expression(0));
      last = binder.constant(select.expression(1));
      count = Math.abs(first - last) + 1;
    } else if (!operator.isEmpty()) {
      count = Math.max(0, binder.constant(select.expression(1)));
      binder.warnIf(count == 0, VerilogTrap.ZERO_WIDTH, select, VerilogFile.text(select));
      last =
          first == null ? null : first + (operator.equals("+:") ? 1 : -1) * Math.max(0, count - 1);
    } else if (first == null) {
      checkReach(select, index, range);
    }
    width = count * stride;
    boolean inside = inBounds(first, range, select) && inBounds(last, range, select);
    allConstant &= inside;
    if (allConstant && first != null && last != null) {
      low += Math.min(range.offset(first), range.offset(last)) * stride;
      touched = Math.max(1, width);
    }
  }

  private boolean inBounds(@Nullable Long index, Range range, SelectContext select) {
    if (index == null) {
      return false;
    }
    binder.warnIf(
        !range.contains(index),
        VerilogTrap.OUT_OF_BOUNDS,
        select,
        index,
        symbol.name(),
        range.left(),
        range.right());
    return range.contains(index);
  }

  /**
   * Only an index that is wider than the range needs: a count that wraps early is a common idiom.
   */
  private void checkReach(SelectContext select, Expression index, Range range) {
    ValueType type =
        index instanceof Expression.Name name ? block.typeOf(name.name()) : ValueType.INTEGER;
    long top = Math.max(1, Math.max(range.left(), range.right()));
    if (type.width() < Integer.SIZE && (1L << type.width()) / 2 > top) {
      String text = VerilogFile.text(select.expression(0));
      binder.warnIf(
          true,
          VerilogTrap.MAY_LEAVE_BOUNDS,
          select,
          text,
          (1L << type.width()) - 1,
          symbol.name(),
          range.left(),
          range.right());
    }
  }
}
