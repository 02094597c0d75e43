package dev.gavel.verilog.elaborate;

import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.source.parse.VerilogParser.ReferenceContext;
import dev.gavel.verilog.source.parse.VerilogParser.SelectContext;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.width.ValueType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Resolves one name and its selects: the bits that it touches, its type, and its bounds. */
final class References {
  private final Binder binder;
  private final Symbol symbol;
  private final List<Expression> indices = new ArrayList<>();
  private long low;
  private long touched;
  private long width;
  private boolean allConstant = true;

  /** A reference as an expression, and what it touches. */
  record Resolved(Expression expression, Access access) {}

  private References(Binder binder, Symbol symbol) {
    this.binder = binder;
    this.symbol = symbol;
    touched = symbol.bitsFrom(0);
  }

  static Resolved resolve(ReferenceContext reference, Binder binder, Block block) {
    ReferenceContext last = reference;
    Block scope = null;
    for (; last.inner != null; last = last.inner) {
      StringBuilder name = new StringBuilder(VerilogFile.name(last.ID()));
      last.select().forEach(index -> name.append(List.of(binder.constant(index.expression(0)))));
      scope = scope == null ? block.findScope(name.toString()) : scope.scopes.get(name.toString());
      if (scope == null) {
        throw block.unsupported(reference, "a hierarchical name that leads to no generate block");
      }
    }
    String name = VerilogFile.name(last.ID());
    Symbol symbol = scope == null ? block.find(name) : scope.symbols.get(name);
    return new References(binder, symbol == null ? implicit(last, block) : symbol)
        .select(last.select(), scope != null, block.span(reference));
  }

  private static Symbol implicit(ReferenceContext reference, Block block) {
    String spelled = reference.ID().getText();
    boolean ranOn = spelled.startsWith("\\") && spelled.matches(".*[\\[,;)].*");
    block.warn(ranOn ? VerilogTrap.ESCAPE : VerilogTrap.IMPLICIT_NET, reference, spelled);
    Symbol symbol =
        new Symbol(
            VerilogFile.name(reference.ID()),
            block.span(reference),
            Set.of("logic", "implicit"),
            ValueType.BIT,
            List.of(),
            0,
            null);
    block.symbols.put(symbol.name(), symbol);
    return symbol;
  }

  private Resolved select(List<SelectContext> selects, boolean hierarchical, Span span) {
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
            ? new Access(symbol, (int) low, (int) (low + touched - 1), allConstant, span)
            : new Access(symbol, 0, 0, selects.isEmpty(), span);
    boolean wholeWord = selects.size() <= symbol.unpacked();
    ValueType type =
        wholeWord ? symbol.type() : ValueType.unsigned((int) Math.min(width, Binder.WIDEST));
    Expression expression = allConstant ? literal(type, selects.isEmpty()) : null;
    if (expression == null) {
      expression =
          (selects.isEmpty() && !hierarchical) || type.real()
              ? new Expression.Name(symbol.name())
              : new Expression.Element(symbol.name(), indices, type.width(), type.signed());
    }
    return new Resolved(expression, access);
  }

  private @Nullable Expression literal(ValueType type, boolean whole) {
    Constant constant = symbol.constant();
    BigInteger value = symbol.value();
    if (constant != null && whole) {
      return constant.literal();
    }
    return value == null ? null : Constant.of(type, value.shiftRight((int) low)).literal();
  }

  private void apply(SelectContext select, Range range, long stride) {
    Binder.Bound index = binder.bindAndEvaluate(select.expression(0));
    indices.add(index.expression());
    Long first = index.value();
    Long last = first;
    long count = 1;
    Origin.Select form = Origin.Select.of(select);
    if (form == Origin.Select.RANGE) {
      first = binder.require(first, select.expression(0));
      last = binder.constant(select.expression(1));
      count = Math.abs(first - last) + 1;
      boolean reversed = Long.signum(first - last) * Long.signum(range.left() - range.right()) < 0;
      warnIf(
          reversed,
          VerilogTrap.REVERSED,
          select,
          first,
          last,
          symbol.name(),
          range.left(),
          range.right());
    } else if (form != Origin.Select.INDEX) {
      count = Math.max(0, binder.constant(select.expression(1)));
      binder.warnIf(count == 0, VerilogTrap.ZERO_WIDTH, select, VerilogFile.text(select));
      last =
          first == null
              ? null
              : first + (form == Origin.Select.UP ? 1 : -1) * Math.max(0, count - 1);
    }
    width = Math.min(count, Binder.WIDEST) * Math.min(stride, Binder.WIDEST);
    allConstant &= inBounds(first, range, select) && inBounds(last, range, select);
    if (allConstant && first != null && last != null) {
      low += Math.min(range.offset(first), range.offset(last)) * stride;
      touched = Math.max(1, width);
    }
  }

  private boolean inBounds(@Nullable Long index, Range range, SelectContext select) {
    if (index == null) {
      return false;
    }
    boolean inside = range.contains(index);
    warnIf(
        !inside,
        VerilogTrap.OUT_OF_BOUNDS,
        select,
        index,
        symbol.name(),
        range.left(),
        range.right());
    return inside;
  }

  /** The range of a name that is not declared is not worth a second finding. */
  private void warnIf(boolean found, VerilogTrap trap, SelectContext select, Object... arguments) {
    binder.warnIf(found && !symbol.is("implicit"), trap, select, arguments);
  }
}
