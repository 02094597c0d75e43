package dev.gavel.verilog.lower;

import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.verilog.tree.BinaryOperator;
import dev.gavel.verilog.tree.Expression;
import dev.gavel.verilog.tree.Item;
import dev.gavel.verilog.tree.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the registers: one block for each combination of clock and reset. */
final class RegisterLowering {
  private final List<Netlist.Register> registers;
  private final Wires wires;
  private final SignalNames names;

  RegisterLowering(List<Netlist.Register> registers, Wires wires, SignalNames names) {
    this.registers = registers;
    this.wires = wires;
    this.names = names;
  }

  void declare(List<Item> paragraphs) {
    for (Netlist.Register register : registers) {
      wires.comment(register.comments());
      wires.add(new Item.Declaration(Item.Kind.REG, nameOf(register), register.width()));
    }
    wires.endParagraph("Registers", paragraphs);
  }

  void update(List<Item> paragraphs) {
    // Keyed by a list, since a record's generated methods are slow to link in a cold JVM.
    Map<List<Object>, List<Netlist.Register>> domains = new LinkedHashMap<>();
    for (Netlist.Register register : registers) {
      Netlist.Reset reset = register.reset();
      List<Object> key =
          reset == null
              ? List.of(register.clock())
              : List.of(register.clock(), reset.signal(), reset.asynchronous());
      domains.computeIfAbsent(key, unused -> new ArrayList<>()).add(register);
    }
    List<Item> blocks = new ArrayList<>();
    for (List<Netlist.Register> domain : domains.values()) {
      Item.Always block = block(domain);
      if (!block.body().isEmpty()) {
        blocks.add(block);
      }
    }
    wires.endParagraph("Register inputs", paragraphs);
    paragraphs.addAll(blocks);
  }

  /** Gives every register the don't-care pattern, which shows a missing reset better than 0. */
  void initialize(List<Item> paragraphs) {
    List<Statement> body = new ArrayList<>();
    for (Netlist.Register register : registers) {
      int width = register.width();
      Expression pattern = Literals.bits(width, BitVectors.dontCarePattern(width));
      body.add(new Statement.Assignment(nameOf(register), pattern, true));
    }
    if (!body.isEmpty()) {
      paragraphs.add(new Item.Initial(body, true));
    }
  }

  private Item.Always block(List<Netlist.Register> domain) {
    List<Statement> resets = new ArrayList<>();
    List<Statement> updates = new ArrayList<>();
    for (Netlist.Register register : domain) {
      if (register.reset() != null) {
        resets.add(load(register, register.reset().value()));
      }
      if (register.enable().isTrue()) {
        updates.add(load(register, register.next()));
      } else if (!register.enable().isFalse()) {
        Expression enable = wires.use(register.enable());
        updates.add(new Statement.If(enable, List.of(load(register, register.next())), List.of()));
      }
    }
    Item.Event clock = new Item.Event(Item.Edge.RISING, wires.nameOf(domain.get(0).clock()));
    Netlist.Reset reset = domain.get(0).reset();
    if (reset == null) {
      return new Item.Always(List.of(clock), updates);
    }
    String signal = wires.nameOf(reset.signal());
    Expression inReset =
        new Expression.Binary(
            BinaryOperator.EQUAL, new Expression.Name(signal), Expression.Macro.RESET_VALUE);
    return new Item.Always(
        reset.asynchronous()
            ? List.of(clock, new Item.Event(Item.Edge.INTO_RESET, signal))
            : List.of(clock),
        List.of(new Statement.If(inReset, resets, updates)));
  }

  private Statement load(Netlist.Register register, Expr value) {
    return new Statement.Assignment(nameOf(register), wires.use(value), false);
  }

  private String nameOf(Netlist.Register register) {
    return names.ofNet(register.name());
  }
}
