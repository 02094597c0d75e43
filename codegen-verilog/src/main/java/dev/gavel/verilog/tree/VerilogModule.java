package dev.gavel.verilog.tree;

import java.util.List;

/**
 * A module: its header and its body.
 *
 * @param needsVerilog2005Keywords whether it uses a keyword of SystemVerilog as a name
 */
public record VerilogModule(
    String name,
    List<String> comments,
    List<Item.Declaration> parameters,
    List<Item.Declaration> ports,
    List<Alias> aliases,
    List<Item> items,
    boolean needsVerilog2005Keywords) {
  /** A further port on the same net as a declared one. */
  public record Alias(String port, String net) {}
}
