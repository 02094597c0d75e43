package dev.gavel.scheduler.model;

import dev.gavel.scheduler.analysis.PathGraph;
import java.util.List;

/** Every decision about a module: all that the checks, the netlist and the report are made from. */
public record Plan(
    Analysis analysis,
    Schedule schedule,
    PortAssignment ports,
    List<Arbiter> arbiters,
    PathGraph paths) {

  public Design design() {
    return analysis.design();
  }

  public Usage usage() {
    return analysis.usage();
  }
}
