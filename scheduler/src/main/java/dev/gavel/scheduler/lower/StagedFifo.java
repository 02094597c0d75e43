package dev.gavel.scheduler.lower;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.scheduler.model.StagedKind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * A FIFO that takes several steps in a cycle, as a row of slots with the oldest element first.
 *
 * <p>Each slot tracks where its element may have come from, and when. The data multiplexers are
 * built last, once all control logic exists, so that the sources which that logic rules out can be
 * left out. A stage that drains a FIFO before another fills it then needs no multiplexer at all,
 * and if it never stalls, the flags that later stages see are constants.
 */
final class StagedFifo implements StagePorts.Behaviour<List<StagedFifo.Slot>> {
  /** The proofs for a longer FIFO would cost more than they could save. */
  private static final int DEEPEST_PRUNED = 4;

  /** {@code sources} maps each value that the slot may hold to when it does. */
  record Slot(Expr isFull, Map<Expr, Expr> sources) {}

  private record Head(StagePorts stage, Slot slot) {}

  private final StagedInstance staged;
  private final Exprs exprs;
  private final int width;
  private final List<Expr> storedFull = new ArrayList<>();
  private final List<Expr> storedData = new ArrayList<>();
  private final List<Head> heads = new ArrayList<>();
  private List<Slot> next = List.of();

  private StagedFifo(StagedInstance staged) {
    this.staged = staged;
    this.exprs = staged.exprs();
    this.width = staged.widthOf("D_OUT");
  }

  /** Drives the FIFO's flags; {@link #finish} does the rest. */
  static StagedFifo start(StagedInstance staged) {
    StagedFifo fifo = new StagedFifo(staged);
    fifo.next = StagePorts.unroll(staged, fifo.storedSlots(), fifo);
    return fifo;
  }

  private List<Slot> storedSlots() {
    int depth = StagedKind.depthOf(staged.stages().module(), staged.instance());
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < depth; i++) {
      storedFull.add(staged.stored("$full_" + i, 1));
      storedData.add(staged.stored("$data_" + i, width));
      // Slots fill from the front. Saying so in the logic lets the proofs rely on it.
      boolean isPruned = i > 0 && depth <= DEEPEST_PRUNED;
      Expr isFull =
          isPruned ? exprs.and(slots.get(i - 1).isFull(), storedFull.get(i)) : storedFull.get(i);
      slots.add(new Slot(isFull, Map.of(storedData.get(i), isFull)));
    }
    return slots;
  }

  @Override
  public void show(List<Slot> slots, StagePorts stage) {
    Expr hasRoom = exprs.not(slots.get(slots.size() - 1).isFull());
    boolean isLoopy = staged.stages().kind() == StagedKind.LOOPY_FIFO;
    stage.drive("FULL_N", isLoopy ? exprs.or(hasRoom, stage.input("DEQ", 1)) : hasRoom);
    stage.drive("EMPTY_N", slots.get(0).isFull());
    heads.add(new Head(stage, slots.get(0)));
  }

  @Override
  public List<Slot> advance(List<Slot> slots, StagePorts stage) {
    Expr dequeues = stage.input("DEQ", 1);
    Expr survives = exprs.not(stage.input("CLR", 1));
    Expr aheadIsFull = exprs.bool(true);
    List<Slot> changed = new ArrayList<>();
    for (int i = 0; i < slots.size(); i++) {
      Slot behind = i + 1 < slots.size() ? slots.get(i + 1) : new Slot(exprs.bool(false), Map.of());
      Expr isFull = exprs.mux(dequeues, behind.isFull(), slots.get(i).isFull());
      Expr receives = exprs.and(stage.input("ENQ", 1), exprs.and(aheadIsFull, exprs.not(isFull)));
      Map<Expr, Expr> sources = new LinkedHashMap<>();
      addSources(slots.get(i).sources(), exprs.and(survives, exprs.not(dequeues)), sources);
      addSources(behind.sources(), exprs.and(survives, dequeues), sources);
      addSources(Map.of(stage.input("D_IN", width), receives), survives, sources);
      changed.add(new Slot(exprs.and(survives, exprs.or(isFull, receives)), sources));
      aheadIsFull = isFull;
    }
    return changed;
  }

  private void addSources(Map<Expr, Expr> from, Expr condition, Map<Expr, Expr> to) {
    for (Map.Entry<Expr, Expr> source : from.entrySet()) {
      Expr when = exprs.and(condition, source.getValue());
      if (!when.isFalse()) {
        to.merge(source.getKey(), when, exprs::or);
      }
    }
  }

  /** Drives the data outputs, and returns the flip-flops. {@code canHold} may err towards true. */
  List<Netlist.Register> finish(Predicate<Expr> canHold) {
    Predicate<Expr> isPossible =
        next.size() <= DEEPEST_PRUNED && width > 0 ? canHold : when -> true;
    for (Head head : heads) {
      head.stage().tieIfConstant("FULL_N", isPossible);
      head.stage().tieIfConstant("EMPTY_N", isPossible);
      head.stage()
          .drive("D_OUT", choose(possibleSources(head.slot(), isPossible), storedData.get(0)));
    }
    List<Netlist.Register> registers = new ArrayList<>();
    for (int i = 0; i < next.size(); i++) {
      registers.add(
          staged.flipFlop(
              storedFull.get(i), exprs.bool(true), next.get(i).isFull(), exprs.bool(false)));
      if (width > 0) {
        Expr data = storedData.get(i);
        Map<Expr, Expr> sources = possibleSources(next.get(i), isPossible);
        sources.remove(data);
        registers.add(
            staged.flipFlop(data, exprs.anyOf(sources.values()), choose(sources, data), null));
      }
    }
    return registers;
  }

  private static Map<Expr, Expr> possibleSources(Slot slot, Predicate<Expr> isPossible) {
    Map<Expr, Expr> sources = new LinkedHashMap<>(slot.sources());
    sources.values().removeIf(isPossible.negate());
    return sources;
  }

  /** The value of an empty slot does not matter, so the first source needs no condition. */
  private Expr choose(Map<Expr, Expr> sources, Expr ifNone) {
    Expr value = null;
    for (Map.Entry<Expr, Expr> source : sources.entrySet()) {
      value =
          value == null ? source.getKey() : exprs.mux(source.getValue(), source.getKey(), value);
    }
    return value == null ? ifNone : value;
  }
}
