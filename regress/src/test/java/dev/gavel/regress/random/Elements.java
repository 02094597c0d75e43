package dev.gavel.regress.random;

import static dev.gavel.regress.random.Element.Call.action;
import static dev.gavel.regress.random.Element.Call.value;

import dev.gavel.regress.random.Element.Call;
import java.util.ArrayList;
import java.util.List;

/** Makes random instances of the library's modules. */
final class Elements {
  private final Dice dice;

  Elements(Dice dice) {
    this.dice = dice;
  }

  /** Wires cannot be composed, so a module that composes asks for few. */
  Element any(String name, int wirePercent) {
    if (dice.percent(wirePercent)) {
      return dice.percent(60) ? wire(name) : forwardingFifo(name);
    }
    return switch (dice.below(12)) {
      case 0, 1 -> concurrentRegister(name);
      case 2, 3, 4 -> fifo(name);
      case 5 -> registerFile(name);
      case 6 -> dice.percent(50) ? counter(name) : blockRam(name);
      case 7 -> registerBank(name);
      default -> register(name);
    };
  }

  private static Piece declare(String format, Object... arguments) {
    return Piece.of("   " + format.formatted(arguments) + ";\n").optional();
  }

  private String constant(Type type) {
    return Values.constant(type, dice);
  }

  Element register(String name) {
    Type type = Type.any(dice);
    String maker =
        dice.pick("mkReg", "mkReg", "mkReg", "mkRegA", "mkConfigReg", "mkDReg", "mkRegU");
    String reset = maker.equals("mkRegU") ? "" : "(" + constant(type) + ")";
    return new Element(
        declare("Reg#(%s) %s <- %s%s", type, name, maker, reset),
        List.of(List.of(value(type, name), action(name, name + " <= @", type))));
  }

  private Element registerBank(String name) {
    Type type = Type.number(dice);
    Type index = Type.bit(2);
    String computed = name + "[(Bit#(2)'(zeroExtend(@)) << 1) + " + dice.below(2) + "]";
    return new Element(
        declare("Vector#(4, Reg#(%s)) %s <- replicateM(mkReg(%s))", type, name, constant(type)),
        List.of(
            List.of(
                value(type, name + "[@]", index),
                value(type, computed, Type.bit(1)),
                action(name, name + "[@] <= @", index, type),
                action(name, computed + " <= @", Type.bit(1), type))));
  }

  private Element concurrentRegister(String name) {
    Type type = Type.any(dice);
    int ports = dice.between(2, 3);
    List<List<Call>> stages = new ArrayList<>();
    for (int i = 0; i < ports; i++) {
      String port = name + "[" + i + "]";
      stages.add(List.of(value(type, port), action(name, port + " <= @", type)));
    }
    return new Element(
        declare("Reg#(%s) %s[%d] <- mkCReg(%d, %s)", type, name, ports, ports, constant(type)),
        stages);
  }

  private Element wire(String name) {
    Type type = Type.number(dice);
    Type maybe = new Type(Type.Kind.MAYBE, 0, List.of(type));
    return switch (dice.below(4)) {
      case 0 ->
          new Element(
              declare("RWire#(%s) %s <- mkRWire", type, name),
              List.of(
                  List.of(action(name, name + ".wset(@)", type)),
                  List.of(value(maybe, name + ".wget"))));
      case 1 ->
          new Element(
              declare("PulseWire %s <- %s", name, dice.pick("mkPulseWire", "mkPulseWireOR")),
              List.of(List.of(action(name, name + ".send")), List.of(value(Type.BOOL, name))));
      default ->
          new Element(
              declare(
                  "Wire#(%s) %s <- %s",
                  type, name, dice.percent(40) ? "mkWire" : "mkDWire(" + constant(type) + ")"),
              List.of(List.of(action(name, name + " <= @", type)), List.of(value(type, name))));
    };
  }

  private static List<Call> tail(String name, Type type) {
    Call enqueue = action(name + ".enq", name + ".enq(@)", type);
    return List.of(enqueue, enqueue, value(Type.BOOL, name + ".notFull"));
  }

  private static List<Call> head(String name, Type type) {
    Call dequeue = action(name + ".deq", name + ".deq");
    return List.of(
        dequeue, dequeue, value(type, name + ".first"), value(Type.BOOL, name + ".notEmpty"));
  }

  private static List<Call> both(List<Call> first, List<Call> second) {
    List<Call> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }

  private Element fifo(String name) {
    Type type = Type.any(dice);
    String maker =
        dice.pick(
            "mkFIFOF", "mkFIFOF", "mkFIFOF1", "mkLFIFOF", "mkSizedFIFOF(3)", "mkSizedFIFOF(6)");
    List<Call> tail = tail(name, type);
    List<Call> head = head(name, type);
    List<List<Call>> stages =
        new ArrayList<>(
            maker.equals("mkLFIFOF") || dice.percent(30)
                ? List.of(head, tail)
                : dice.percent(50) ? List.of(tail, head) : List.of(both(head, tail)));
    if (dice.percent(20)) {
      stages.add(List.of(action(name, name + ".clear")));
    }
    return new Element(declare("FIFOF#(%s) %s <- %s", type, name, maker), stages);
  }

  private Element forwardingFifo(String name) {
    Type type = Type.any(dice);
    boolean bypasses = dice.percent(50);
    return new Element(
        declare("FIFOF#(%s) %s <- %s", type, name, bypasses ? "mkBypassFIFOF" : "mkPipelineFIFOF"),
        bypasses
            ? List.of(tail(name, type), head(name, type))
            : List.of(head(name, type), tail(name, type)));
  }

  /** One of its writes is always the same call, which two rules may then share. */
  Element registerFile(String name) {
    Type address = Type.bit(dice.between(1, 3));
    Type type = Type.number(dice, dice.between(1, 9));
    return new Element(
        declare("RegFile#(%s, %s) %s <- mkRegFileFull", address, type, name),
        List.of(
            List.of(
                value(type, name + ".sub(@)", address).limitedTo(5),
                action(name, name + ".upd(@, @)", address, type),
                action(name, name + ".upd(truncate(noise), unpack(truncate(noise >> 3)))"))));
  }

  private Element blockRam(String name) {
    Type address = Type.bit(2);
    Type type = Type.number(dice, dice.between(1, 9));
    return new Element(
        declare(
            "BRAM_PORT#(%s, %s) %s <- mkBRAMCore1(4, %s)",
            address, type, name, bool(dice.percent(50))),
        List.of(
            List.of(
                value(type, name + ".read"),
                action(name, name + ".put(@, @, @)", Type.BOOL, address, type))));
  }

  private Element counter(String name) {
    Type type = Type.bit(dice.between(2, 6));
    return new Element(
        declare("Counter#(%d) %s <- mkCounter(%s)", type.width(), name, constant(type)),
        List.of(
            List.of(
                value(type, name + ".value"),
                action(name, name + ".inc(@)", type),
                action(name, name + ".dec(@)", type),
                action(name, name + dice.pick(".setC(@)", ".setF(@)"), type))));
  }

  /** A RAM or a multiplier, with the two registers that its results go to. */
  Element pipelinedUnit(String name, boolean isMemory, int latency) {
    Type type = Type.number(dice, dice.between(3, 9));
    Type address = Type.bit(dice.between(1, 3));
    List<Piece> declarations = new ArrayList<>();
    List<Call> calls = new ArrayList<>();
    boolean writesApart = dice.percent(30);
    if (isMemory) {
      boolean singlePort = writesApart && dice.percent(50);
      declarations.add(
          declare(
              "PipelinedRAM#(%s, %s) %s <- mkPipelinedRAMWith(PipelinedRAMConfig {latency: %d,"
                  + " singlePort: %s, writeFirst: %s, file: \"\", binary: False})",
              address, type, name, latency, bool(singlePort), bool(writesApart && !singlePort)));
      String claim = writesApart ? name : name + ".upd";
      calls.add(action(claim, name + ".upd(@, @)", address, type));
      calls.add(action(claim, name + ".upd(truncate(noise), unpack(truncate(noise >> 3)))"));
    } else {
      declarations.add(declare("PipelinedMul#(%s) %s <- mkPipelinedMul(%d)", type, name, latency));
    }
    List<Type> operands = isMemory ? List.of(address) : List.of(type, type);
    String operation = name + (isMemory ? ".sub(@)" : ".times(@, @)");
    for (String result : List.of(name + "a", name + "b")) {
      declarations.add(declare("Reg#(%s) %s <- mkReg(%s)", type, result, constant(type)));
      List<Type> guarded = new ArrayList<>(List.of(Type.BOOL, type));
      guarded.addAll(operands);
      calls.add(value(type, result));
      calls.add(action(name, result + " <= @", type));
      calls.add(action(name, result + " <= " + operation, operands.toArray(Type[]::new)));
      calls.add(
          action(
              name,
              result + " <= @ ? @ : " + dice.pick("~", "-", "") + operation,
              guarded.toArray(Type[]::new)));
    }
    return new Element(Piece.joined("", declarations), List.of(calls));
  }

  private static String bool(boolean truth) {
    return truth ? "True" : "False";
  }
}
