package dev.gavel.verify.refine.symbolic;

import com.microsoft.z3.BitVecExpr;
import com.microsoft.z3.BoolExpr;
import dev.gavel.verify.refine.machine.Machine;
import dev.gavel.verify.refine.machine.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds, in one state, the registers and memories with the names and sizes of another's. */
final class Namesakes {
  private final Map<String, BitVecExpr> registers = new HashMap<>();
  private final Map<String, Words> memories = new HashMap<>();

  Namesakes(State state) {
    Machine machine = state.machine();
    for (int i = 0; i < machine.registers().size(); i++) {
      registers.put(key(machine.registers().get(i)), state.registers().get(i));
    }
    for (int i = 0; i < machine.memories().size(); i++) {
      memories.put(key(machine.memories().get(i)), state.memories().get(i));
    }
  }

  @Nullable BitVecExpr of(Machine.Register register) {
    return registers.get(key(register));
  }

  @Nullable Words of(Machine.Memory memory) {
    return memories.get(key(memory));
  }

  /** A state of another machine, which is anything where it has no namesake here. */
  State in(Machine machine, Smt smt) {
    State any = State.any(machine, smt);
    List<BitVecExpr> terms = new ArrayList<>();
    for (Machine.Register register : machine.registers()) {
      terms.add(registers.getOrDefault(key(register), any.registers().get(terms.size())));
    }
    List<Words> words = new ArrayList<>();
    for (Machine.Memory memory : machine.memories()) {
      words.add(memories.getOrDefault(key(memory), any.memories().get(words.size())));
    }
    return new State(machine, terms, words);
  }

  /** That whatever is live in the other state equals its namesake here, if it has one. */
  BoolExpr agreeWith(State other, Smt smt) {
    Machine machine = other.machine();
    Encoder encoder = new Encoder(other, smt);
    List<BoolExpr> all = new ArrayList<>();
    for (int i = 0; i < machine.registers().size(); i++) {
      Machine.Register register = machine.registers().get(i);
      BitVecExpr mine = of(register);
      if (mine != null) {
        BoolExpr isDead = smt.not(encoder.bool(register.isLive()));
        all.add(smt.or(isDead, smt.z3.mkEq(mine, other.registers().get(i))));
      }
    }
    for (int i = 0; i < machine.memories().size(); i++) {
      Words mine = of(machine.memories().get(i));
      if (mine != null) {
        all.add(smt.z3.mkEq(mine.array(), other.memories().get(i).array()));
      }
    }
    return smt.allOf(all);
  }

  private static String key(Machine.Register register) {
    return Names.plain(register.name()) + " " + register.type().width();
  }

  private static String key(Machine.Memory memory) {
    return Names.plain(memory.name()) + " " + memory.addressWidth() + " " + memory.type().width();
  }
}
