package dev.gavel.driver.build;

/** An intermediate form that {@code --dump} can print. */
public enum Stage {
  CORE,
  RULES,
  SCHEDULE,
  NETLIST
}
