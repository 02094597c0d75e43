package dev.gavel.verify.parameters;

import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.arithmetic.Terms;
import dev.gavel.verilog.elaborate.Origin;
import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.source.parse.VerilogParser.ExpressionContext;
import dev.gavel.verilog.source.parse.VerilogParser.ReferenceContext;
import dev.gavel.verilog.source.parse.VerilogParser.SelectContext;
import dev.gavel.verilog.width.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Types a name with its selects, and asks that each static index be in range. */
final class Selects {
  private final Scope scope;
  private final Sizer sizer;
  private final Binding binding;
  private Term width;

  /** Where the selected bits start; null once an index is not static. */
  private @Nullable Term offset;

  private Selects(Scope scope, Binding binding) {
    this.scope = scope;
    this.binding = binding;
    sizer = new Sizer(scope);
    width = binding.type().width();
    offset = scope.terms().number(0);
  }

  static Sized size(ReferenceContext reference, Scope scope) {
    Binding binding = scope.find(VerilogFile.name(reference.ID()));
    if (binding == null || reference.inner != null) {
      scope.skip(reference);
      return new Sized.Fill(Type.of(ValueType.BIT, scope.terms()), 'x');
    }
    Selects selects = new Selects(scope, binding);
    List<SelectContext> written = reference.select();
    for (int i = 0; i < written.size(); i++) {
      selects.apply(written.get(i), i, reference);
    }
    return selects.result(written.size());
  }

  private Sized result(int selects) {
    Term value = binding.value();
    if (selects <= binding.unpacked()) {
      return Sized.Atom.of(binding.type(), selects == 0 ? value : null);
    }
    return Sized.Atom.of(
        Type.of(width, false),
        value == null || offset == null ? null : value.divide(offset.exp2()).modulo(width.exp2()));
  }

  private void apply(SelectContext select, int position, ReferenceContext reference) {
    Terms terms = scope.terms();
    List<Dimension> dimensions = binding.dimensions();
    Dimension range =
        position < dimensions.size()
            ? dimensions.get(position)
            : Dimension.ofWidth(terms.number(1));
    Term stride =
        dimensions.stream()
            .skip(position + 1L)
            .map(Dimension::size)
            .reduce(terms.number(1), Term::times);
    Origin.Select form = Origin.Select.of(select);
    Term first =
        form == Origin.Select.RANGE
            ? sizer.constant(select.expression(0))
            : index(select.expression(0));
    Term last = first;
    Term count = terms.number(1);
    Term aligned = terms.truth(true);
    if (form == Origin.Select.RANGE && first != null) {
      last = sizer.constant(select.expression(1));
      count = scope.dimension(first, last).size();
      aligned =
          range
              .right()
              .lessThan(range.left())
              .implies(first.atLeast(last))
              .and(range.left().lessThan(range.right()).implies(first.atMost(last)));
    } else if (form != Origin.Select.INDEX) {
      count = sizer.constant(select.expression(1));
      scope.require(
          count.atLeast(1), VerilogTrap.ZERO_WIDTH, select, Scope.quote(reference) + " has bits");
      last =
          first == null
              ? null
              : first.plus(count.plus(-1).times(form == Origin.Select.UP ? 1 : -1));
    }
    width = count.times(stride);
    if (first == null || last == null) {
      offset = null;
      return;
    }
    Term inside = terms.all(List.of(range.contains(first), range.contains(last), aligned));
    scope.require(
        count.atLeast(1).implies(inside),
        VerilogTrap.OUT_OF_BOUNDS,
        select,
        Scope.quote(reference) + " is in range");
    if (offset != null && binding.value() != null) {
      offset =
          offset.plus(
              first.minus(range.right()).abs().min(last.minus(range.right()).abs()).times(stride));
    }
  }

  private @Nullable Term index(ExpressionContext node) {
    Sized index = sizer.size(node);
    return index.isStatic() && !index.type().real() ? new Values(scope.proof).alone(index) : null;
  }
}
