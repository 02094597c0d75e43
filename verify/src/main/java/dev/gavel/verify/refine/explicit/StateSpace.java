package dev.gavel.verify.refine.explicit;

import dev.gavel.ir.diag.InternalCompilerError;
import dev.gavel.ir.expr.Expr;
import dev.gavel.verify.refine.explicit.Evaluator.Contents;
import dev.gavel.verify.refine.explicit.Partial.Source;
import dev.gavel.verify.refine.machine.Budget;
import dev.gavel.verify.refine.machine.Cell;
import dev.gavel.verify.refine.machine.Label;
import dev.gavel.verify.refine.machine.Machine;
import dev.gavel.verify.refine.machine.Move;
import dev.gavel.verify.refine.machine.Print;
import dev.gavel.verify.refine.machine.Trace;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The states of one machine, numbered as they are reached. Undefined bits stay open, so that one
 * state stands for many. That loses nothing while no guard, label or store depends on them; when
 * one does, {@link Evaluator.Exposed} is thrown and this space must be dropped.
 */
final class StateSpace {
  /** The state after a step that ends the run. */
  private static final int ENDED = 0;

  /** This many steps take about the memory of one state. */
  static final int STEPS_PER_STATE = 32;

  private final Machine machine;
  private final Set<Source> enumerated;
  private final Numbering<Label> labels;
  private final Budget budget;
  private final Evaluator evaluator;
  private final List<String> moveNames;
  private final List<Integer> mayBeDead = new ArrayList<>();

  /** A state is the number of each register's value, and then that of each memory's words. */
  private final Numbering<Ints> states = new Numbering<>();

  private final List<Numbering<Partial>> values = new ArrayList<>();
  private final Numbering<Map<BigInteger, Partial>> words = new Numbering<>();
  private final Map<Integer, Edges> edges = new HashMap<>();

  /** The moves, and the steps from each state, by {@link Label#method()}. */
  private final Map<String, List<Move>> movesByMethod = new HashMap<>();

  private final Map<String, Map<Integer, Edges>> edgesByMethod = new HashMap<>();
  private final BitSet fired = new BitSet();
  private long stepCount;

  /** Receives each step from a state, while the odometer still holds its choices. */
  private interface Visitor {
    void step(Move move, Odometer odometer, int label, int target);
  }

  StateSpace(Machine machine, Set<Source> enumerated, Numbering<Label> labels, Budget budget) {
    this.machine = machine;
    this.enumerated = enumerated;
    this.labels = labels;
    this.budget = budget;
    this.evaluator = new Evaluator(machine, enumerated);
    this.moveNames =
        machine.moves().stream().map(move -> move + " of `" + machine.name() + "`").toList();
    for (Machine.Register register : machine.registers()) {
      if (!register.isLive().isTrue()) {
        mayBeDead.add(values.size());
      }
      values.add(new Numbering<>());
    }
    states.number(new Ints(-1));
    movesByMethod.put(Label.SILENT.method(), machine.rules());
    machine.methods().forEach(method -> movesByMethod.put(method.name(), List.of(method)));
  }

  int size() {
    return states.size() - 1;
  }

  /** The moves that were enabled in none of the states whose steps have been asked for. */
  List<Move> idle() {
    return machine.moves().stream().filter(move -> !fired.get(move.index())).toList();
  }

  /** The states after a reset. */
  Ints initial() {
    Ints found = new Ints();
    BitSet seen = new BitSet();
    Odometer odometer = new Odometer();
    evaluator.enter("the first state of `" + machine.name() + "`");
    do {
      budget.checkTime();
      int state = reset(odometer);
      if (!seen.get(state)) {
        seen.set(state);
        found.add(state);
      }
    } while (odometer.advance());
    return found;
  }

  private int reset(Odometer odometer) {
    evaluator.start(new Contents(List.of(), List.of()), odometer);
    int count = values.size();
    int[] state = new int[count + machine.memories().size()];
    for (int i = 0; i < count; i++) {
      state[i] = values.get(i).number(evaluator.value(machine.registers().get(i).initial()));
    }
    for (int i = count; i < state.length; i++) {
      String name = machine.memories().get(i - count).name();
      Map<BigInteger, Partial> chosen = new TreeMap<>();
      for (Source source : enumerated) {
        if (source.place() instanceof Cell cell && cell.name().equals(name)) {
          String what = "the first value of `" + cell + "`";
          chosen.put(cell.address(), Partial.known(odometer.choose(cell, source.width(), what)));
        }
      }
      state[i] = words.number(chosen);
    }
    return number(state);
  }

  Edges from(int state) {
    return edges.computeIfAbsent(state, unused -> steps(state, machine.moves()));
  }

  /** Only the steps of the method that a label names, or for a rule's label those of the rules. */
  Edges from(int state, Label like) {
    List<Move> moves = movesByMethod.getOrDefault(like.method(), List.of());
    if (moves.isEmpty()) {
      return Edges.NONE;
    }
    return edgesByMethod
        .computeIfAbsent(like.method(), unused -> new HashMap<>())
        .computeIfAbsent(state, unused -> steps(state, moves));
  }

  private Edges steps(int state, List<Move> moves) {
    if (state == ENDED) {
      return Edges.NONE;
    }
    Ints found = new Ints();
    visit(
        state,
        moves,
        (move, odometer, label, target) -> {
          fired.set(move.index());
          found.add(label);
          found.add(target);
          budget.checkStates(++stepCount / STEPS_PER_STATE);
        });
    return found.size() == 0 ? Edges.NONE : new Edges(found);
  }

  /** Recovers the move and the choices of one of the steps {@link #from} a state. */
  Trace.Firing firing(int state, int edge) {
    Edges steps = from(state);
    List<Trace.Firing> found = new ArrayList<>();
    visit(
        state,
        machine.moves(),
        (move, odometer, label, target) -> {
          if (found.isEmpty() && label == steps.label(edge) && target == steps.target(edge)) {
            found.add(new Trace.Firing(move, odometer.chosen(Expr.class), labels.get(label)));
          }
        });
    if (found.isEmpty()) {
      throw new InternalCompilerError("a step of " + machine.name() + " did not happen again");
    }
    return found.get(0);
  }

  /** The cells of which any bit is known, with zeros for the other bits. */
  Map<Cell, BigInteger> cells(int state) {
    Contents contents = contents(states.get(state));
    evaluator.start(contents, new Odometer());
    Map<Cell, BigInteger> cells = new LinkedHashMap<>();
    for (int i = 0; i < values.size(); i++) {
      Machine.Register register = machine.registers().get(i);
      Partial value = contents.registers().get(i);
      if (value.open().bitCount() < register.type().width()
          && evaluator.isTrue(register.isLive())) {
        cells.put(new Cell(register.name(), null), value.bits());
      }
    }
    for (int i = 0; i < contents.memories().size(); i++) {
      String name = machine.memories().get(i).name();
      contents.memories().get(i).forEach((at, word) -> cells.put(new Cell(name, at), word.bits()));
    }
    return cells;
  }

  private void visit(int state, List<Move> moves, Visitor visitor) {
    Ints before = states.get(state);
    Contents contents = contents(before);
    for (Move move : moves) {
      Odometer odometer = new Odometer();
      evaluator.enter(moveNames.get(move.index()));
      do {
        budget.checkTime();
        evaluator.start(contents, odometer);
        if (evaluator.isTrue(move.enabled())) {
          Label label = label(move);
          int target = label.ends() ? ENDED : after(move, before);
          visitor.step(move, odometer, labels.number(label), target);
        }
      } while (odometer.advance());
    }
  }

  private Label label(Move move) {
    BigInteger result = move.result() == null ? null : evaluator.known(move.result());
    Label label = Label.of(move, known(move.arguments()), result);
    for (Print print : move.prints()) {
      if (evaluator.isTrue(print.condition())) {
        label = label.with(print, field -> evaluator.known(field.value()));
      }
    }
    return label;
  }

  private List<BigInteger> known(List<Expr> exprs) {
    List<BigInteger> all = new ArrayList<>(exprs.size());
    exprs.forEach(expr -> all.add(evaluator.known(expr)));
    return all;
  }

  private int after(Move move, Ints before) {
    int[] state = before.toArray();
    for (Move.Update update : move.updates()) {
      int register = update.register();
      state[register] = values.get(register).number(evaluator.value(update.value()));
    }
    for (Move.Store store : move.stores()) {
      if (evaluator.isTrue(store.enable())) {
        int slot = values.size() + store.memory();
        Map<BigInteger, Partial> changed = new TreeMap<>(words.get(state[slot]));
        changed.put(evaluator.known(store.address()), evaluator.value(store.data()));
        state[slot] = words.number(changed);
        stepCount += changed.size();
      }
    }
    return number(state);
  }

  /** Clears dead registers first, so that what a FIFO once held does not tell states apart. */
  private int number(int[] state) {
    Ints key = new Ints(state);
    if (!mayBeDead.isEmpty()) {
      evaluator.start(contents(key), new Odometer());
      for (int register : mayBeDead) {
        if (evaluator.value(machine.registers().get(register).isLive()).equals(Partial.ZERO)) {
          key.set(register, values.get(register).number(Partial.ZERO));
        }
      }
    }
    int number = states.number(key);
    budget.checkStates(size());
    return number;
  }

  private Contents contents(Ints state) {
    List<Partial> registers = new ArrayList<>(values.size());
    for (int i = 0; i < values.size(); i++) {
      registers.add(values.get(i).get(state.get(i)));
    }
    List<Map<BigInteger, Partial>> memories = new ArrayList<>();
    for (int i = values.size(); i < state.size(); i++) {
      memories.add(words.get(state.get(i)));
    }
    return new Contents(registers, memories);
  }
}
