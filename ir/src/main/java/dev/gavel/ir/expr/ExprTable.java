package dev.gavel.ir.expr;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds or makes the one node with a given shape. */
final class ExprTable {
  private @Nullable Expr[] slots = new Expr[1024];
  private int size;

  int size() {
    return size;
  }

  Expr bits(Op op, int width, Expr... operands) {
    return intern(op, Sort.BITS, width, Arrays.asList(operands), null);
  }

  Expr intern(Op op, Sort sort, int width, List<Expr> operands, @Nullable Object payload) {
    int mask = slots.length - 1;
    int slot = hash(op, width, operands, payload) & mask;
    for (Expr found = slots[slot]; found != null; found = slots[slot]) {
      if (found.op() == op
          && found.width() == width
          && found.sort() == sort
          && Objects.equals(found.payload(), payload)
          && found.operands().equals(operands)) {
        return found;
      }
      slot = (slot + 1) & mask;
    }
    Expr made = new Expr(size++, op, sort, width, List.copyOf(operands), payload);
    slots[slot] = made;
    if (size * 2 > slots.length) {
      grow();
    }
    return made;
  }

  private void grow() {
    @Nullable Expr[] grown = new Expr[slots.length * 4];
    int mask = grown.length - 1;
    for (Expr expr : slots) {
      if (expr != null) {
        int slot = hash(expr.op(), expr.width(), expr.operands(), expr.payload()) & mask;
        while (grown[slot] != null) {
          slot = (slot + 1) & mask;
        }
        grown[slot] = expr;
      }
    }
    slots = grown;
  }

  private static int hash(Op op, int width, List<Expr> operands, @Nullable Object payload) {
    int hash = (op.hashCode() * 31 + width) * 31 + Objects.hashCode(payload);
    for (Expr operand : operands) {
      hash = hash * 0x9E3779B1 + operand.id();
    }
    hash *= 0x9E3779B1;
    return hash ^ (hash >>> 15);
  }
}
