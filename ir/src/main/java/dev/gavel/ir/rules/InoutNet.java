package dev.gavel.ir.rules;

import java.util.List;

/**
 * One bidirectional net. Every inout port of the module and of its instances that has any bits is
 * on exactly one. The module neither reads nor drives it: only imported Verilog can.
 *
 * @param ownPorts the module's own inout ports on this net; there may be several
 */
public record InoutNet(int width, List<String> ownPorts, List<Pin> pins) {
  /** An inout port of an instance. */
  public record Pin(String instance, String port) {}
}
