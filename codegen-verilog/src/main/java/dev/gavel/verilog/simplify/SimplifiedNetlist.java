package dev.gavel.verilog.simplify;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.netlist.Netlist;
import java.util.List;
import java.util.Map;

/**
 * A netlist in which every remaining net deserves a wire of its own.
 *
 * @param netNames for each expression that replaced nets, the names of those nets
 * @param rules the firing signal of each rule, most urgent first, whether or not it remains
 */
public record SimplifiedNetlist(
    Netlist netlist, Map<Expr, List<String>> netNames, List<Netlist.Net> rules) {}
