package dev.gavel.verify.simulate;

import dev.gavel.ir.diag.ValidationFault;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.elaborate.Unit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A running design. It has no time: the caller sets inputs, clocks and resets among them, and then
 * lets the design {@link #settle}. Edges are looked for only in settled logic, so there are no
 * glitches, and all blocks that one change starts read the same snapshot.
 */
public final class Simulation {
  /** Each derived clock or asynchronous reset in a chain takes one round. */
  private static final int MOST_ROUNDS = 1000;

  private final Agenda agenda = new Agenda();
  private final ModuleInstance top;
  private final List<ClockedProcess> processes;

  /**
   * Starts with all state and inputs unknown, and runs the {@code initial} blocks.
   *
   * @throws dev.gavel.ir.diag.CompileError if the design needs more than cycles to simulate
   */
  public Simulation(Unit design, SystemCall.Host host) {
    Flattener flattener = new Flattener(agenda, host);
    top = flattener.flatten(design);
    processes = flattener.processes;
    agenda.start(flattener.drivers);
    agenda.propagate();
    flattener.initials.forEach(Runnable::run);
    settle();
  }

  public ModuleInstance top() {
    return top;
  }

  /** Sets an input of the top module. */
  public void drive(String port, Bits value) {
    Signal signal = top.signal(port);
    if (signal == null || signal.width() != value.width()) {
      throw new IllegalArgumentException(top.module() + " has no such port: " + port);
    }
    signal.set(0, value);
  }

  /** Runs all that the changes since the last call bring about; true if that changed any state. */
  public boolean settle() {
    boolean hasChanged = false;
    Span latest = Span.NONE;
    List<ClockedProcess> triggered = new ArrayList<>();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      agenda.propagate();
      triggered.clear();
      for (ClockedProcess process : processes) {
        if (process.isTriggered()) {
          triggered.add(process);
        }
      }
      for (ClockedProcess process : triggered) {
        latest = process.span();
        process.body().run();
      }
      boolean commits = agenda.commit();
      if (!commits && triggered.isEmpty()) {
        return hasChanged;
      }
      hasChanged |= commits;
    }
    throw ValidationFault.NOT_SIMULATED.error(latest, "a clock or reset that never settles");
  }

  /**
   * The first unknown condition that a clocked block has tested since the last call, such as a
   * write enable. Verilog then takes the {@code else}, which hides the unknown.
   */
  public @Nullable Span takeUnknownCondition() {
    return agenda.takeUnknownCondition();
  }
}
