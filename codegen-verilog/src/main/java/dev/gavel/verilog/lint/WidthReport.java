package dev.gavel.verilog.lint;

import dev.gavel.verilog.elaborate.Origin;
import dev.gavel.verilog.elaborate.Site;
import dev.gavel.verilog.elaborate.Unit;
import dev.gavel.verilog.source.parse.VerilogParser.CallContext;
import dev.gavel.verilog.source.parse.VerilogParser.CastContext;
import dev.gavel.verilog.source.parse.VerilogParser.ReferenceContext;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Sizing;
import dev.gavel.verilog.width.Typed;
import dev.gavel.verilog.width.ValueType;

/**
 * Prints an expression as a tree: for each node its two widths, its sign, and the rule behind them.
 */
public final class WidthReport {
  /** Indentation stops here, so that the report of a long chain stays linear. */
  private static final int DEEPEST_INDENT = 40;

  private final Unit unit;
  private final StringBuilder text = new StringBuilder();

  private WidthReport(Unit unit) {
    this.unit = unit;
  }

  public static String of(Site site, Unit unit) {
    WidthReport report = new WidthReport(unit);
    report.text.append(site.span()).append(':');
    String bits = site.targetWidth() + (site.targetWidth() == 1 ? " bit" : " bits");
    String purpose =
        switch (site.role()) {
          case ASSIGNED -> site.targetWidth() == 0 ? " assigned to a real" : " assigned to " + bits;
          case CONNECTED -> " connected to " + bits;
          case PASSED -> " passed as " + bits;
          case CONDITION -> " a condition";
          case INDEX -> " an index of the target";
          case OTHER -> "";
        };
    report.text.append(purpose).append('\n');
    report.print(site.typed(), 1);
    return report.text.toString();
  }

  private void print(Typed node, int depth) {
    Origin origin = unit.originOf(node.expression());
    if (origin != null) {
      text.append("  ".repeat(Math.min(depth, DEEPEST_INDENT))).append(origin.text());
      text.append(" : ").append(width(node.self())).append(" -> ").append(width(node.inContext()));
      text.append("  ").append(sign(node.self()));
      if (node.self().signed() != node.inContext().signed()) {
        text.append(" -> ").append(sign(node.inContext()));
      }
      text.append("; ").append(rule(node, origin)).append('\n');
    }
    for (Typed operand : node.operands()) {
      print(operand, origin == null ? depth : depth + 1);
    }
  }

  private static String width(ValueType type) {
    return type.real() ? "real" : String.valueOf(type.width());
  }

  private static String sign(ValueType type) {
    return type.signed() ? "signed" : "unsigned";
  }

  private static String rule(Typed node, Origin origin) {
    if (origin.node() instanceof CallContext) {
      return "the function's result";
    } else if (origin.node() instanceof ReferenceContext reference) {
      return reference.select().isEmpty() ? "as declared" : "the selected bits";
    } else if (origin.node() instanceof CastContext) {
      return "as the cast says";
    }
    return origin.access() != null ? "as declared" : rule(node.expression());
  }

  private static String rule(Expression expression) {
    if (expression instanceof Expression.Binary binary) {
      return rule(binary.operator().sizing());
    } else if (expression instanceof Expression.Unary unary) {
      return rule(unary.operator().sizing());
    } else if (expression instanceof Expression.Inside) {
      return rule(Sizing.COMPARISON);
    } else if (expression instanceof Expression.Conditional) {
      return "the wider arm; the context reaches both arms";
    } else if (expression instanceof Expression.Concatenation
        || expression instanceof Expression.Replication) {
      return "the sum of the parts, which keep their own widths";
    } else if (expression instanceof Expression.Cast) {
      return "the cast's width; the operand is sized as if assigned";
    } else if (expression instanceof Expression.Fill) {
      return "fills its context";
    }
    boolean unsized =
        expression instanceof Expression.Literal literal
            && literal.size() == Expression.Literal.UNSIZED;
    return unsized ? "unsized, so at least 32 bits" : "as written";
  }

  private static String rule(Sizing sizing) {
    return switch (sizing) {
      case CONTEXT -> "the widest operand; the context reaches the operands";
      case LEFT_CONTEXT -> "the left operand, which alone the context reaches";
      case COMPARISON -> "one bit; the operands are sized to each other";
      case TRUTH -> "one bit; the operands keep their own widths";
    };
  }
}
