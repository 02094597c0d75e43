package dev.gavel.verilog.elaborate;

import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.source.parse.VerilogParser.BlockItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.CallStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.DelayContext;
import dev.gavel.verilog.source.parse.VerilogParser.DisableStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.EventStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.ExpressionContext;
import dev.gavel.verilog.source.parse.VerilogParser.ItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.LoopStatementContext;
import dev.gavel.verilog.source.parse.VerilogParser.PortContext;
import dev.gavel.verilog.source.parse.VerilogParser.ProcessItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.RangeContext;
import dev.gavel.verilog.source.parse.VerilogParser.RegionItemContext;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.tree.Trees;

/** Reads the outline of a module from its text, whatever its parameters. */
public final class Modules {
  private Modules() {}

  /** The keywords {@code generate} and {@code endgenerate} make no scope. */
  public static List<ItemContext> withoutRegions(List<ItemContext> written) {
    List<ItemContext> items = new ArrayList<>();
    for (ItemContext item : written) {
      items.addAll(
          item instanceof RegionItemContext region ? withoutRegions(region.item()) : List.of(item));
    }
    return items;
  }

  /** The items of a generate block, with or without {@code begin} and {@code end}. */
  public static List<ItemContext> contents(ItemContext block) {
    return withoutRegions(block instanceof BlockItemContext inner ? inner.item() : List.of(block));
  }

  /** The name of a port inside its module. */
  public static String netOf(PortContext port) {
    return VerilogFile.name(
        port.net != null ? port.net : port.headerEntry().declarator().ID().getSymbol());
  }

  /** The name of a port for instances. */
  public static String nameOf(PortContext port) {
    return port.alias != null ? VerilogFile.name(port.alias) : netOf(port);
  }

  /** Whether a range is written in digits alone, and so is what its author meant. */
  public static boolean isLiteral(RangeContext range) {
    return range.getText().chars().noneMatch(Character::isLetter);
  }

  /** Whether this is an initial block that never waits. */
  public static boolean runsAtOnce(ProcessItemContext process) {
    return process.kind.getText().equals("initial")
        && Trees.getDescendants(process).stream()
            .noneMatch(
                node ->
                    node instanceof DelayContext
                        || node instanceof EventStatementContext
                        || node instanceof LoopStatementContext
                        || node instanceof DisableStatementContext
                        || (node instanceof CallStatementContext call
                            && call.SYSTEM_NAME() == null));
  }

  /** Those arguments of a system task that are values. The others name scopes. */
  public static List<ExpressionContext> valuesOf(String task, List<ExpressionContext> arguments) {
    return task.equals("$dumpvars") ? arguments.stream().limit(1).toList() : arguments;
  }

  /** Whether a module calls this system task to refuse its parameters. */
  public static boolean isRefusal(String task) {
    return task.equals("$error") || task.equals("$fatal");
  }
}
