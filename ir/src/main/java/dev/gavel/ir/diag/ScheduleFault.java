package dev.gavel.ir.diag;

/** Faults found while scheduling a module. */
public enum ScheduleFault implements DiagnosticKind {
  TOO_FEW_PORTS("G0002", "method `%s` has %d port(s), too few for the calls that can coincide"),
  CALLS_CONFLICT("G0004", "%s calls both `%s` and `%s`, which cannot be used in one action"),
  BLOCKED_DESPITE_ATTRIBUTE("G0005", "%s is marked `fire_when_enabled`, but %s can block it"),
  HAS_IMPLICIT_CONDITION("G0005", "%s is marked `no_implicit_conditions`, but needs `%s`"),
  CANNOT_BE_FIRST("G0005", "%s is marked `can_schedule_first`, but must come after %s"),
  NOT_ALWAYS_READY("G0006", "method `%s` must always be ready, but is ready only when `%s`"),
  ORDERING_CYCLE("G0009", "%s and %s are made to conflict, to break a cycle in execution order"),
  ARBITRARY_URGENCY("G0010", "%s and %s conflict; the first is taken to be more urgent"),
  NOT_ALWAYS_ENABLED("G0015", "method `%s` must be called in every cycle, but may not be"),
  NEVER_FIRES("G0021", "%s can never fire"),
  NEVER_READY("G0022", "method `%s` can never be ready"),
  FALSE_RULE("G0023", "%s is removed, because its condition is always false"),
  EMPTY_RULE("G0023", "%s is removed, because it does nothing"),
  URGENCY_CYCLE(
      "G0030", "no urgency order is possible: each of %s must be decided before the next"),
  COMBINATIONAL_CYCLE("G0032", "module `%s` has a combinational cycle"),
  FIRING_REACHES_GUARD("G0033", "the condition of %s depends on whether it fires"),
  ARGUMENT_REACHES_READY("G0034", "whether method `%s` is ready depends on its argument `%s`"),
  ENABLE_REACHES_READY("G0035", "whether method `%s` is ready depends on whether it is called"),
  ARBITRARY_ORDER("G0036", "%s and %s could execute in either order; this order is chosen"),
  MORE_URGENT_THAN_ITSELF("G0040", "%s is declared more urgent than itself"),
  SCHEDULE_CYCLE("G0041", "urgency and execution order contradict each other for %s"),
  NEVER_ENABLED("G0066", "method `%s` must be called in every cycle, but never is"),
  CONFLICT_CROSSES_DOMAINS("G0073", "%s and %s are in different clock domains, but %s"),
  ATTRIBUTE_CROSSES_DOMAINS(
      "G0074", "this attribute relates %s and %s, whose clock domains differ"),
  RULE_INSIDE_METHOD(
      "G0095", "%s cannot be atomic: %s must come after it is called but before it acts"),
  ACTION_SHADOWED("G0117", "%s overrides the call of `%s` by %s when both fire"),
  CANNOT_ARBITRATE("X0601", "%s cannot join this arbiter: %s"),
  SHARES_UNUSED("X0602", "the shares of %s have no effect, because no arbiter serves it"),
  CANNOT_COMPOSE("X0604", "%s cannot fire before %s in one cycle: %s"),
  CANNOT_BE_LISTED("X0605", "%s cannot be composed here: %s"),
  CANNOT_REPEAT("X0606", "%s cannot be superscalar: %s"),
  TOO_MANY_PIECES("X0603", "splitting %s would make more than %d rules");

  private final String code;
  private final String template;

  ScheduleFault(String code, String template) {
    this.code = code;
    this.template = template;
  }

  @Override
  public String code() {
    return code;
  }

  @Override
  public String template() {
    return template;
  }
}
