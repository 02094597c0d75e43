package dev.gavel.verilog.lower;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A choice by the value of one selector.
 *
 * @param labels for each result other than {@code otherwise}, the values that choose it
 */
record CaseTable(Expr selector, Map<Expr, List<BigInteger>> labels, Expr otherwise) {
  /** Fewer comparisons than this read better as {@code ?:}. */
  private static final int FEWEST_LABELS = 3;

  static CaseTable ofSelection(Expr select) {
    List<Expr> operands = select.operands();
    Expr otherwise = operands.get(operands.size() - 1);
    Map<Expr, List<BigInteger>> labels = new LinkedHashMap<>();
    for (int i = 1; i < operands.size() - 1; i++) {
      add(labels, operands.get(i), BigInteger.valueOf(i - 1L));
    }
    labels.remove(otherwise);
    return new CaseTable(operands.get(0), labels, otherwise);
  }

  /**
   * Recognises a chain of multiplexers that compare one selector with constants.
   *
   * @param absorbable whether an inner multiplexer is used by nothing but the chain
   * @param rejected the links of the chains found not to be tables, whose tails are none either
   */
  static @Nullable CaseTable ofChain(Expr mux, Predicate<Expr> absorbable, Set<Expr> rejected) {
    if (rejected.contains(mux)) {
      return null;
    }
    List<Expr> links = new ArrayList<>();
    Expr selector = null;
    Map<Expr, List<BigInteger>> labels = new LinkedHashMap<>();
    Set<BigInteger> seen = new HashSet<>();
    Expr rest = mux;
    while (rest.op() == Op.MUX && (rest.equals(mux) || absorbable.test(rest))) {
      List<Expr> tests = new ArrayList<>();
      if (!collectTests(rest.operand(0), tests, new HashSet<>())) {
        break;
      }
      selector = selector == null ? tests.get(0).operand(0) : selector;
      if (!allCompare(tests, selector)) {
        break;
      }
      for (Expr test : tests) {
        if (seen.add(test.operand(1).value())) {
          add(labels, rest.operand(1), test.operand(1).value());
        }
      }
      links.add(rest);
      rest = rest.operand(2);
    }
    labels.remove(rest);
    if (selector != null && seen.size() >= FEWEST_LABELS && labels.size() > 1) {
      return new CaseTable(selector, labels, rest);
    }
    rejected.addAll(links);
    return null;
  }

  /** The selector, then each result once. */
  List<Expr> operands() {
    List<Expr> operands = new ArrayList<>(List.of(selector));
    operands.addAll(labels.keySet());
    operands.add(otherwise);
    return operands;
  }

  private static void add(Map<Expr, List<BigInteger>> labels, Expr result, BigInteger label) {
    labels.computeIfAbsent(result, unused -> new ArrayList<>()).add(label);
  }

  /** Whether the condition is a disjunction of comparisons with constants. */
  private static boolean collectTests(Expr condition, List<Expr> tests, Set<Expr> visited) {
    if (!visited.add(condition)) {
      return true;
    }
    if (condition.op() == Op.LOGICAL_OR) {
      return collectTests(condition.operand(1), tests, visited)
          && collectTests(condition.operand(0), tests, visited);
    }
    tests.add(condition);
    return condition.op() == Op.EQUAL && condition.operand(1).isConstant();
  }

  private static boolean allCompare(List<Expr> tests, Expr selector) {
    for (Expr test : tests) {
      if (!test.operand(0).equals(selector)) {
        return false;
      }
    }
    return true;
  }
}
