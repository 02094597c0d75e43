package dev.gavel.verilog.print;

import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Item;
import dev.gavel.verilog.tree.TreeWalker;
import dev.gavel.verilog.tree.VerilogModule;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the signals of which some bit is never read, so that just those get a lint waiver. */
final class UnreadSignals extends TreeWalker {
  private final Map<String, BitSet> unread = new HashMap<>();

  private UnreadSignals() {}

  static Set<String> of(VerilogModule module) {
    UnreadSignals finder = new UnreadSignals();
    finder.walk(module);
    return finder.unread.keySet();
  }

  @Override
  protected void declared(Item.Declaration declaration) {
    if (declaration.kind() != Item.Kind.OUTPUT && declaration.kind() != Item.Kind.INOUT) {
      BitSet bits = new BitSet();
      bits.set(0, Math.max(1, declaration.width()));
      unread.put(declaration.name(), bits);
    }
  }

  @Override
  protected void assigned(String target, Expression value) {
    read(value);
  }

  @Override
  protected void connected(Item.Connection connection) {
    if (!connection.output()) {
      read(connection.value());
    }
  }

  @Override
  protected void tested(Expression condition) {
    read(condition);
  }

  @Override
  protected void evaluated(List<Expression> inOneContext) {
    inOneContext.forEach(this::read);
  }

  private void read(Expression expression) {
    if (expression instanceof Expression.Name name) {
      unread.remove(name.name());
    } else if (expression instanceof Expression.PartSelect select) {
      BitSet bits = unread.get(select.name());
      if (bits != null) {
        bits.clear(select.low(), select.high() + 1);
        if (bits.isEmpty()) {
          unread.remove(select.name());
        }
      }
    } else {
      evaluated(expression.operands());
    }
  }
}
