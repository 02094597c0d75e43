package dev.gavel.verify.refine.symbolic;

import com.microsoft.z3.BitVecExpr;
import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Model;
import dev.gavel.verify.refine.machine.Cell;
import dev.gavel.verify.refine.machine.Machine;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The state of a machine, as Z3 terms. */
record State(Machine machine, List<BitVecExpr> registers, List<Words> memories) {
  /** Any state at all. */
  static State any(Machine machine, Smt smt) {
    return new State(
        machine,
        machine.registers().stream().map(register -> smt.fresh(register.type().width())).toList(),
        machine.memories().stream().map(memory -> Words.any(memory, smt)).toList());
  }

  static State afterReset(Machine machine, Chooser chooser, Smt smt) {
    Encoder encoder =
        new Encoder(null, smt).with(machine.resetChoices(), chooser.choose(machine.resetChoices()));
    List<BitVecExpr> registers = new ArrayList<>();
    machine.registers().forEach(register -> registers.add(encoder.bits(register.initial())));
    List<Words> memories = new ArrayList<>();
    for (Machine.Memory memory : machine.memories()) {
      Words words = chooser.contents(memory);
      for (Map.Entry<BigInteger, BigInteger> word : memory.contents().entrySet()) {
        BitVecExpr address = smt.number(word.getKey(), memory.addressWidth());
        words = words.write(address, smt.number(word.getValue(), memory.type().width()), smt);
      }
      memories.add(words);
    }
    return new State(machine, registers, memories);
  }

  /** This state if the condition holds, and else the other. */
  State when(BoolExpr condition, State otherwise, Smt smt) {
    List<BitVecExpr> chosen = new ArrayList<>();
    for (int i = 0; i < registers.size(); i++) {
      chosen.add(smt.choose(condition, registers.get(i), otherwise.registers.get(i)));
    }
    List<Words> words = new ArrayList<>();
    for (int i = 0; i < memories.size(); i++) {
      words.add(Words.choose(condition, memories.get(i), otherwise.memories.get(i), smt));
    }
    return new State(machine, chosen, words);
  }

  /** The live registers, and those words of the memories that are in {@code reads}. */
  Map<Cell, BigInteger> cells(List<Encoder.Read> reads, Model model, Smt smt) {
    Map<Cell, BigInteger> cells = new LinkedHashMap<>();
    Encoder encoder = new Encoder(this, smt);
    for (int i = 0; i < registers.size(); i++) {
      Machine.Register register = machine.registers().get(i);
      if (Smt.holds(encoder.bool(register.isLive()), model)) {
        cells.put(new Cell(register.name(), null), Smt.valueOf(registers.get(i), model));
      }
    }
    for (Encoder.Read read : reads) {
      cells.put(
          new Cell(
              machine.memories().get(read.memory()).name(), Smt.valueOf(read.address(), model)),
          Smt.valueOf(memories.get(read.memory()).read(read.address(), smt), model));
    }
    return cells;
  }
}
