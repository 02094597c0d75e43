package dev.gavel.driver.link;

import java.util.Optional;

/** The simulators that {@code -vsim} can name. */
public enum Simulator {
  ICARUS("iverilog"),
  VERILATOR("verilator");

  private final String command;

  Simulator(String command) {
    this.command = command;
  }

  /** The program to run, which is also the simulator's name on Gavel's command line. */
  public String command() {
    return command;
  }

  public static Optional<Simulator> named(String name) {
    for (Simulator simulator : values()) {
      if (simulator.command.equals(name)) {
        return Optional.of(simulator);
      }
    }
    return Optional.empty();
  }
}
