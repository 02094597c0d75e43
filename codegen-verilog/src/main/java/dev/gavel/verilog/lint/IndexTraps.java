package dev.gavel.verilog.lint;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.verilog.elaborate.Access;
import dev.gavel.verilog.elaborate.Origin;
import dev.gavel.verilog.elaborate.Range;
import dev.gavel.verilog.elaborate.Symbol;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.width.Typed;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Finds the varying indices that can leave their range. */
final class IndexTraps {
  private final Dataflow flow;
  private final Diagnostics findings;

  /** The signals that something compares by size, which may well be a guard. */
  private final Set<Symbol> compared = new HashSet<>();

  private final List<Typed> selections = new ArrayList<>();

  private IndexTraps(Dataflow flow, Diagnostics findings) {
    this.flow = flow;
    this.findings = findings;
  }

  static void check(Dataflow flow, Diagnostics findings) {
    IndexTraps traps = new IndexTraps(flow, findings);
    flow.forEachStatement(statement -> Dataflow.expressions(statement).forEach(traps::collect));
    flow.unit()
        .children()
        .forEach(child -> child.pins().forEach(pin -> traps.collect(pin.actual())));
    traps.selections.forEach(traps::check);
  }

  private void collect(Typed node) {
    if (node.expression() instanceof Expression.Element) {
      selections.add(node);
    } else if (node.expression() instanceof Expression.Binary binary
        && binary.operator().isOrdering()) {
      node.operands().stream()
          .map(flow::access)
          .filter(Objects::nonNull)
          .forEach(access -> compared.add(access.symbol()));
    }
    node.operands().forEach(this::collect);
  }

  private void check(Typed selection) {
    Origin origin = flow.unit().originOf(selection.expression());
    if (origin == null || origin.access() == null || origin.use() == Origin.Use.NEVER) {
      return;
    }
    Symbol selected = origin.access().symbol();
    int count = Math.min(selection.operands().size(), selected.dimensions().size());
    for (int i = 0; i < count; i++) {
      check(selection.operands().get(i), selected, selected.dimensions().get(i));
    }
  }

  /**
   * A counter that wraps early is a common idiom, so a signal of the module's own is reported only
   * if it has a bit too many. Nothing in the module bounds an input.
   */
  private void check(Typed index, Symbol selected, Range range) {
    Origin origin = flow.unit().originOf(index.expression());
    Access access = origin == null ? null : origin.access();
    int width = index.self().width();
    if (origin == null
        || access == null
        || access.symbol().isConstant()
        || width >= Integer.SIZE
        || compared.contains(access.symbol())) {
      return;
    }
    long reach = (1L << width) - 1;
    long top = Math.max(1, Math.max(range.left(), range.right()));
    boolean free = access.symbol().is("input") && !access.symbol().is("local");
    if (top < (free ? reach : (reach + 1) / 2)) {
      findings.warning(
          VerilogTrap.MAY_LEAVE_BOUNDS,
          origin.span(),
          origin.text(),
          reach,
          selected.name(),
          range.left(),
          range.right());
    }
  }
}
