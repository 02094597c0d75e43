package dev.gavel.verilog.elaborate;

import dev.gavel.ir.source.Span;
import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.source.parse.VerilogParser.ReferenceContext;
import dev.gavel.verilog.source.parse.VerilogParser.SelectContext;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/**
 * Where a node of an expression was written, and what it stands for.
 *
 * @param access what it refers to, if it is a reference
 * @param routine what it calls, if it is a call of one of the design's functions
 */
public record Origin(
    VerilogFile file,
    ParserRuleContext node,
    Use use,
    @Nullable Access access,
    @Nullable Routine routine) {
  /** What happens to the node. */
  public enum Use {
    READ,
    WRITTEN,
    /** A constant condition rules it out. */
    NEVER
  }

  /** How a select is written. */
  public enum Select {
    INDEX,
    RANGE,
    UP,
    DOWN;

    public static Select of(SelectContext select) {
      return switch (select.operator == null ? "" : select.operator.getText()) {
        case ":" -> RANGE;
        case "+:" -> UP;
        case "-:" -> DOWN;
        default -> INDEX;
      };
    }
  }

  public Span span() {
    return file.span(node);
  }

  public String text() {
    return VerilogFile.text(node);
  }

  /** The form of a reference's last select. */
  public Select select() {
    ReferenceContext last = node instanceof ReferenceContext reference ? reference : null;
    while (last != null && last.inner != null) {
      last = last.inner;
    }
    return last == null || last.select().isEmpty()
        ? Select.INDEX
        : Select.of(last.select(last.select().size() - 1));
  }
}
