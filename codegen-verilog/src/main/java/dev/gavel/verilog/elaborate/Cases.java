package dev.gavel.verilog.elaborate;

import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.ir.expr.BitVectors;
import dev.gavel.verilog.source.SourceLine;
import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.source.parse.VerilogParser;
import dev.gavel.verilog.source.parse.VerilogParser.ExpressionContext;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Radix;
import dev.gavel.verilog.width.Evaluator;
import dev.gavel.verilog.width.Typed;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lowers a case statement, and checks its labels on the way. */
final class Cases {
  /** Wildcards are expanded only for selectors up to this wide. */
  private static final int WIDEST_ENUMERATED = 12;

  private Cases() {}

  static Step lower(VerilogParser.CaseStatementContext choice, Statements statements, Block block) {
    if (choice.kind.getText().equals("casex")) {
      block.findings.warning(VerilogTrap.CASEX, block.file.span(choice.kind));
    }
    // An attribute stands on the line above, a comment on the line itself.
    int line = choice.kind.getLine();
    for (SourceLine near : block.file.lines().subList(Math.max(0, line - 2), line)) {
      if (!near.pragma().isEmpty()
          && (near.text().isBlank() || near.equals(block.file.line(choice.kind)))) {
        block.findings.warning(
            VerilogTrap.CASE_PRAGMA, block.file.span(choice.kind), near.pragma());
      }
    }
    List<ExpressionContext> nodes = new ArrayList<>(List.of(choice.expression()));
    choice.arm().forEach(arm -> nodes.addAll(arm.labels().expression()));
    Binder binder = new Binder(block);
    List<Typed> typed = binder.together(nodes);
    boolean complete =
        covers(typed, nodes, !choice.kind.getText().equals("case"), block)
            || choice.arm().stream().anyMatch(arm -> arm.labels().expression().isEmpty());
    List<List<Step>> arms =
        choice.arm().stream().map(arm -> statements.lower(arm.statement(), block)).toList();
    return new Step.Branch(statements.readsOf(binder), arms, complete, block.span(choice));
  }

  private static boolean covers(
      List<Typed> typed, List<ExpressionContext> nodes, boolean wildcards, Block block) {
    Evaluator evaluator = new Evaluator();
    Typed selector = typed.get(0);
    BigInteger fixed = evaluator.valueOf(selector);
    if (fixed != null) {
      // case (1'b1): the labels are conditions.
      return typed.stream().skip(1).anyMatch(label -> fixed.equals(evaluator.valueOf(label)));
    }
    int width = selector.self().width();
    Set<BigInteger> seen = new HashSet<>();
    Set<BigInteger> covered = new HashSet<>();
    for (int i = 1; i < typed.size(); i++) {
      BigInteger value = evaluator.valueOf(typed.get(i));
      if (value == null) {
        if (wildcards
            && width <= WIDEST_ENUMERATED
            && typed.get(i).expression() instanceof Expression.Literal label) {
          expand(label, width, covered);
        }
      } else if (value.bitLength() > width && selector.operands().isEmpty()) {
        block.warn(VerilogTrap.LABEL_RANGE, nodes.get(i), VerilogFile.text(nodes.get(i)), width);
      } else if (!seen.add(value)) {
        block.warn(VerilogTrap.REPEATED_LABEL, nodes.get(i), VerilogFile.text(nodes.get(i)));
      } else if (value.bitLength() <= width) {
        covered.add(BitVectors.truncate(value, width));
      }
    }
    return width < Integer.SIZE - 1 && covered.size() == 1 << width;
  }

  private static void expand(Expression.Literal label, int width, Set<BigInteger> covered) {
    if (label.radix() != Radix.BINARY) {
      return;
    }
    String digits = label.digits();
    BigInteger fixed = new BigInteger(digits.replaceAll("[xz]", "0"), 2);
    BigInteger free = new BigInteger(digits.replace('1', '0').replaceAll("[xz]", "1"), 2);
    if (digits.charAt(0) >= 'x') {
      free = free.or(BigInteger.ONE.negate().shiftLeft(digits.length()));
    }
    for (int value = 0; value < 1 << width; value++) {
      if (BigInteger.valueOf(value).andNot(free).equals(fixed)) {
        covered.add(BigInteger.valueOf(value));
      }
    }
  }
}
