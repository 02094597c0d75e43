package dev.gavel.verilog.tree;

import java.util.List;

/** A module with ANSI-style parameter and port lists. */
public record VerilogModule(
    String name,
    List<String> comments,
    List<Item.Declaration> parameters,
    List<Item.Declaration> ports,
    List<Item> items) {}
