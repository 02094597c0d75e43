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

  /** The pairs of rules, both ways round, whose conflict an arbiter settles. */
  public PairSet takingTurns() {
    PairSet pairs = new PairSet();
    for (Arbiter arbiter : arbiters) {
      for (Arbiter.Member member : arbiter.members()) {
        for (int rival : member.rivals()) {
          pairs.add(member.activity(), rival);
        }
      }
    }
    return pairs;
  }

  public Usage usage() {
    return analysis.usage();
  }
}
