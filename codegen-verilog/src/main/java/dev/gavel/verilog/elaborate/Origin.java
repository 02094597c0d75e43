package dev.gavel.verilog.elaborate;

import dev.gavel.ir.source.Span;
import dev.gavel.verilog.source.VerilogFile;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Where a node of an expression was written, and what it refers to if it is a reference. */
public record Origin(ParserRuleContext node, Span span, @Nullable Access access) {
  public String text() {
    return VerilogFile.text(node);
  }
}
