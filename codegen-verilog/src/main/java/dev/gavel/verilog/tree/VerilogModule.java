package dev.gavel.verilog.tree;

import java.util.List;

/**
 * A module with ANSI-style parameter and port lists.
 *
 * @param needsVerilog2005Keywords whether it uses a keyword of SystemVerilog as a name
 */
public record VerilogModule(
    String name,
    List<String> comments,
    List<Item.Declaration> parameters,
    List<Item.Declaration> ports,
    List<Item> items,
    boolean needsVerilog2005Keywords) {}
