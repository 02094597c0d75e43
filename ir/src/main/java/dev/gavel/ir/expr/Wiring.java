package dev.gavel.ir.expr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds and simplifies the operators that only move bits. */
final class Wiring {
  private record Slice(int operand, int low, int width) {}

  private final Exprs exprs;
  private final ExprTable table;
  private final Map<Slice, Expr> muxSlices = new HashMap<>();

  Wiring(Exprs exprs, ExprTable table) {
    this.exprs = exprs;
    this.table = table;
  }

  Expr concat(List<Expr> parts) {
    List<Expr> flat = new ArrayList<>();
    int width = 0;
    for (Expr part : parts) {
      width += part.width();
      if (part.op() == Op.CONCAT) {
        for (Expr inner : part.operands()) {
          append(flat, inner);
        }
      } else if (part.width() > 0) {
        append(flat, part);
      }
    }
    if (flat.isEmpty()) {
      return exprs.zero(0);
    }
    return flat.size() == 1 ? flat.get(0) : table.intern(Op.CONCAT, Sort.BITS, width, flat, null);
  }

  private void append(List<Expr> parts, Expr low) {
    Expr fused = parts.isEmpty() ? null : fuse(parts.get(parts.size() - 1), low);
    if (fused == null) {
      parts.add(low);
    } else {
      parts.set(parts.size() - 1, fused);
    }
  }

  private @Nullable Expr fuse(Expr high, Expr low) {
    if (high.op() != low.op()) {
      return null;
    }
    int width = high.width() + low.width();
    return switch (high.op()) {
      case CONSTANT -> exprs.constant(width, high.value().shiftLeft(low.width()).or(low.value()));
      case DONT_CARE -> high.isDontCare() && low.isDontCare() ? exprs.dontCare(width) : null;
      case EXTRACT ->
          high.operand(0).equals(low.operand(0)) && high.low() == low.high() + 1
              ? slice(low.operand(0), low.low(), width)
              : null;
      default -> null;
    };
  }

  Expr extract(Expr operand, int low, int width) {
    if (width == 0) {
      return exprs.zero(0);
    }
    if (width == operand.width()) {
      return operand;
    }
    return switch (operand.op()) {
      case CONSTANT -> exprs.constant(width, operand.value().shiftRight(low));
      case DONT_CARE ->
          operand.payload() instanceof Integer
              ? slice(operand, low, width)
              : table.intern(Op.DONT_CARE, Sort.BITS, width, List.of(), operand.payload());
      case EXTRACT -> extract(operand.operand(0), operand.low() + low, width);
      case CONCAT -> extractFromParts(operand, low, width);
      case SIGN_EXTEND -> {
        Expr narrow = operand.operand(0);
        int from = Math.min(low, narrow.width() - 1);
        yield signExtend(extract(narrow, from, Math.min(width, narrow.width() - from)), width);
      }
      case MUX -> extractFromMux(operand, low, width);
      case AND, OR, XOR ->
          operand.operand(1).isConstant()
              ? exprs.binary(
                  operand.op(),
                  extract(operand.operand(0), low, width),
                  extract(operand.operand(1), low, width))
              : slice(operand, low, width);
      default -> slice(operand, low, width);
    };
  }

  private Expr slice(Expr operand, int low, int width) {
    return width == operand.width()
        ? operand
        : table.intern(Op.EXTRACT, Sort.BITS, width, List.of(operand), low);
  }

  private Expr extractFromParts(Expr concat, int low, int width) {
    List<Expr> kept = new ArrayList<>();
    int partLow = concat.width();
    for (Expr part : concat.operands()) {
      partLow -= part.width();
      int from = Math.max(low, partLow);
      int to = Math.min(low + width, partLow + part.width());
      if (from < to) {
        kept.add(extract(part, from - partLow, to - from));
      }
      if (partLow <= low) {
        break;
      }
    }
    return concat(kept);
  }

  /** Moves into the arms only when both dissolve there: otherwise the mux is better shared. */
  private Expr extractFromMux(Expr mux, int low, int width) {
    Expr ifTrue = mux.operand(1);
    Expr ifFalse = mux.operand(2);
    if (!dissolves(ifTrue) || !dissolves(ifFalse)) {
      return slice(mux, low, width);
    }
    Slice key = new Slice(mux.id(), low, width);
    Expr known = muxSlices.get(key);
    if (known == null) {
      known = exprs.mux(mux.operand(0), extract(ifTrue, low, width), extract(ifFalse, low, width));
      muxSlices.put(key, known);
    }
    return known;
  }

  private static boolean dissolves(Expr arm) {
    return arm.isConstant() || arm.op() == Op.CONCAT;
  }

  Expr signExtend(Expr operand, int width) {
    if (width == operand.width()) {
      return operand;
    }
    if (operand.isConstant()) {
      return exprs.constant(width, BitVectors.signed(operand.value(), operand.width()));
    }
    Expr narrow = operand.op() == Op.SIGN_EXTEND ? operand.operand(0) : operand;
    return table.bits(Op.SIGN_EXTEND, width, narrow);
  }
}
