package dev.gavel.driver.build;

/** What a build can print about its own work: each intermediate form, and its progress. */
public enum Trace {
  CORE,
  RULES,
  SCHEDULE,
  NETLIST,
  /** The size of each stage's result. */
  STATISTICS,
  /** Each stage of each module as it starts. */
  STEPS
}
