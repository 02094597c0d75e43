package dev.gavel.verilog.lower;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.expr.Sort;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides how an expression graph is cut into Verilog expressions: which choices become case
 * statements, and which terms get a wire because they are shared, large, or need a name in Verilog.
 */
final class WirePlan {
  /**
   * The most nodes in one expression, which also bounds its depth. Lists of parts may exceed it.
   */
  private static final int LARGEST_EXPRESSION = 64;

  private static final int SMALLEST_WIRE = 4;

  private final int[] references;
  private final int[] uses;
  private final int[] sizes;
  private final BitSet varying = new BitSet();
  private final BitSet named = new BitSet();
  private final Map<Expr, CaseTable> cases = new HashMap<>();
  private final Set<Expr> notTables = new HashSet<>();
  private final List<Expr> namedTerms = new ArrayList<>();

  /**
   * Plans the graph under {@code roots}, which lists an expression once for each use.
   *
   * @param nodes a bound on the ids of the nodes
   * @param mustBeNamed roots that are to be written as a plain name
   */
  WirePlan(int nodes, List<Expr> roots, List<Expr> mustBeNamed) {
    references = new int[nodes];
    uses = new int[nodes];
    sizes = new int[nodes];
    roots.forEach(this::countReference);
    roots.forEach(this::countUse);
    mustBeNamed.forEach(this::giveName);
    roots.forEach(this::measure);
  }

  boolean isNamed(Expr expr) {
    return named.get(expr.id());
  }

  List<Expr> namedTerms() {
    return namedTerms;
  }

  /**
   * The anonymous wires that nothing reads but one expression with these operands, or its parts.
   */
  List<Expr> partsOf(List<Expr> operands, Predicate<Expr> isAnonymous) {
    List<Expr> parts = new ArrayList<>();
    addParts(operands, isAnonymous, parts);
    return parts;
  }

  private void addParts(List<Expr> operands, Predicate<Expr> isAnonymous, List<Expr> parts) {
    for (Expr operand : operands) {
      if (uses[operand.id()] == 1 && (!isNamed(operand) || isAnonymous.test(operand))) {
        addParts(writtenOperands(operand), isAnonymous, parts);
        if (isNamed(operand)) {
          parts.add(operand);
        }
      }
    }
  }

  /** Whether the term is made of constants and parameters alone. */
  boolean isStatic(Expr expr) {
    return !varying.get(expr.id());
  }

  @Nullable CaseTable caseOf(Expr expr) {
    return cases.get(expr);
  }

  /** Whether Verilog already has a name for the term. */
  static boolean isSignal(Expr expr) {
    return switch (expr.op()) {
      case PARAMETER, INPUT, ARGUMENT, TASK_RESULT, NET -> true;
      default -> false;
    };
  }

  /** Whether the term is no longer than the name of a wire would be. */
  static boolean isTrivial(Expr expr) {
    return switch (expr.op()) {
      case FOREIGN -> false;
      case EXTRACT -> !isBitAtIndex(expr);
      case NOT -> isTrivial(expr.operand(0));
      default -> expr.operands().isEmpty();
    };
  }

  /** Whether the term is the low bit of a right shift that cannot leave its operand. */
  static boolean isBitAtIndex(Expr expr) {
    if (expr.op() != Op.EXTRACT || expr.high() != 0 || expr.operand(0).op() != Op.SHIFT_RIGHT) {
      return false;
    }
    Expr shift = expr.operand(0);
    int indexWidth = shift.operand(1).width();
    return indexWidth < Integer.SIZE - 1 && shift.width() == 1 << indexWidth;
  }

  private void countReference(Expr expr) {
    if (references[expr.id()]++ > 0) {
      return;
    }
    boolean varies = expr.op() == Op.FOREIGN || (isSignal(expr) && expr.op() != Op.PARAMETER);
    for (Expr operand : expr.operands()) {
      countReference(operand);
      varies |= varying.get(operand.id());
    }
    varying.set(expr.id(), varies);
  }

  /** Counts again, from the top, now without the comparisons that case statements absorb. */
  private void countUse(Expr expr) {
    if (uses[expr.id()]++ > 0) {
      return;
    }
    CaseTable table = findCase(expr);
    if (table != null) {
      cases.put(expr, table);
    }
    List<Expr> operands = writtenOperands(expr);
    for (Expr operand : operands) {
      countUse(operand);
    }
    if (table != null || expr.op() == Op.SHIFT_RIGHT_SIGNED || expr.op() == Op.FOREIGN) {
      giveName(expr);
    } else if (expr.op() == Op.EXTRACT
        || (expr.op() == Op.SIGN_EXTEND && !isPartOfName(operands.get(0)))) {
      giveName(operands.get(0));
    } else if (expr.op() == Op.SELECT) {
      countUse(operands.get(0));
    }
  }

  private static boolean isPartOfName(Expr expr) {
    return expr.op() == Op.EXTRACT && !isBitAtIndex(expr);
  }

  private @Nullable CaseTable findCase(Expr expr) {
    if (expr.sort() != Sort.BITS || isStatic(expr)) {
      return null;
    }
    return switch (expr.op()) {
      case SELECT -> CaseTable.ofSelection(expr);
      case MUX -> CaseTable.ofChain(expr, inner -> references[inner.id()] == 1, notTables);
      default -> null;
    };
  }

  /** The operands that appear in the Verilog for the term. */
  List<Expr> writtenOperands(Expr expr) {
    CaseTable table = cases.get(expr);
    if (table != null) {
      return table.operands();
    }
    return isBitAtIndex(expr) ? expr.operand(0).operands() : expr.operands();
  }

  private void giveName(Expr expr) {
    if (!isSignal(expr) && expr.sort() == Sort.BITS && !isNamed(expr)) {
      named.set(expr.id());
      namedTerms.add(expr);
    }
  }

  /** Names shared and oversized terms, and returns the size of what is written for this one. */
  private int measure(Expr expr) {
    if (sizes[expr.id()] == 0) {
      List<Expr> operands = writtenOperands(expr);
      int size = 1;
      for (Expr operand : operands) {
        size += measure(operand);
      }
      // A chain grows through one operand: cutting the largest first keeps the rest in place.
      for (int large = LARGEST_EXPRESSION / 2; large >= SMALLEST_WIRE; large /= 2) {
        for (int i = 0; i < operands.size() && size > LARGEST_EXPRESSION; i++) {
          int before = measure(operands.get(i));
          if (before > large) {
            giveName(operands.get(i));
            size -= before - 1;
          }
        }
      }
      sizes[expr.id()] = size;
      boolean negatesName = expr.op() == Op.NOT && isNamed(expr.operand(0));
      if (uses[expr.id()] > 1 && !isTrivial(expr) && !negatesName) {
        giveName(expr);
      }
    }
    return isNamed(expr) ? 1 : sizes[expr.id()];
  }
}
