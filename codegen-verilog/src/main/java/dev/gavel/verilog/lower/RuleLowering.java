package dev.gavel.verilog.lower;

import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.tree.Item;
import java.util.List;

/** Writes a paragraph for each rule: where the source has it, and the logic of its firing. */
final class RuleLowering {
  private RuleLowering() {}

  static void run(List<Netlist.Net> rules, Wires wires, List<Item> paragraphs) {
    for (Netlist.Net fires : rules) {
      String canFire = "CAN" + fires.name().substring(fires.name().indexOf('_'));
      if (!fires.value().isFalse() || wires.isKept(fires.name())) {
        wires.comment(List.of(heading(fires)));
      }
      for (String net : List.of(canFire, fires.name())) {
        if (wires.isKept(net)) {
          wires.declareNet(net);
        }
      }
      wires.endParagraph("", paragraphs);
    }
  }

  private static String heading(Netlist.Net fires) {
    String heading = "Rule " + fires.rule() + place(fires.span());
    return fires.value().isTrue() ? heading + ", which fires in every cycle" : heading;
  }

  /** Without the folder, so that the text is the same wherever the design is compiled. */
  private static String place(Span span) {
    String file = span.file().substring(span.file().lastIndexOf('/') + 1);
    return span.isInUserSource() ? " (" + file + ":" + span.line() + ")" : "";
  }
}
