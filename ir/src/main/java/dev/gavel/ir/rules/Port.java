package dev.gavel.ir.rules;

import java.util.ArrayList;
import java.util.List;

/**
 * A port of a Verilog module. A port of width 0 keeps its place here but is never emitted.
 *
 * @param parts for a method's argument or result that is split, the ports emitted in its place
 */
public record Port(String name, int width, List<Part> parts) {
  /** A Verilog port that carries some bits of a split one. */
  public record Part(String name, int offset, int width) {}

  public Port(String name, int width) {
    this(name, width, List.of());
  }

  /** The ports that Verilog sees: the parts, or else this one. */
  public List<Port> wires() {
    List<Port> wires = new ArrayList<>();
    for (Part part : parts) {
      wires.add(new Port(part.name(), part.width()));
    }
    return wires.isEmpty() ? List.of(this) : wires;
  }
}
