package dev.gavel.scheduler.model;

/** How an arbiter moves the turn among its rules. */
public enum ArbiterPolicy {
  /** The turn passes to the rule after the last winner, and stays there while none is ready. */
  ROUND_ROBIN,
  /** As round robin, but the turn goes back to the most urgent rule whenever none fires. */
  PRIORITY
}
