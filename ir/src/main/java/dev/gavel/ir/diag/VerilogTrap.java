package dev.gavel.ir.diag;

/** What {@code gavel lint} finds. Each message gives the reason, and after a semicolon the mend. */
public enum VerilogTrap implements DiagnosticKind {
  SYNTAX("SYNTAX", "%s"),
  UNSUPPORTED("UNSUPPORTED", "%s is outside the Verilog that Gavel reads, so it is not checked"),
  LIMIT("LIMIT", "%s more than %s; if that is meant, raise %s"),
  ENDLESS_MODULE("LIMIT", "module `%s` contains itself more than %d deep; end the recursion"),
  TOO_MANY_SCOPES("LIMIT", "this makes more than %d blocks and modules; lint it at a smaller size"),
  NOT_CONSTANT("CONST", "`%s` has no known constant value, which it needs here; use parameters"),
  DIVISION_BY_ZERO("CONST", "`%s` divides by 0, which gives x; guard it, or correct the divisor"),
  ENDLESS_LOOP(
      "GEN", "this generate loop has not ended by %s = %d; correct it, or lint a smaller size"),
  DEAD_BRANCH("GEN", "no parameter values make %s; correct it, or remove the branch"),
  REFUSED("PARAM", "`%s` refuses the values of its parameters here; give it others"),
  ASSUMPTION("PARAM", "the parameters of `%s` do not meet %s; change them"),
  UNPROVED("UNPROVED", "cannot prove that %s; %s"),
  KEYWORD_NAME("NAME", "`%s` is reserved in SystemVerilog; rename it"),
  CASE_CLASH("NAME", "`%s` and `%s` differ only in case, which some tools ignore; rename one"),
  ESCAPE("ESC", "the escaped name `%s` runs up to white space; put a space where it should end"),
  IMPLICIT_NET("NET", "`%s` is not declared, so at best it is a one-bit wire; declare it"),
  DUPLICATE("DUP", "`%s` is declared twice; rename one"),
  NO_MODULE("MODULE", "cannot find module `%s`; list its file, or give its folder with -y"),
  PARAMETER("PARAM", "`%s` has no parameter %s that can be set; remove or correct it"),
  ZERO_WIDTH("ZERO", "`%s` has no bits; give it a width of at least 1"),
  MULTIPLE_DRIVERS("MULTI", "`%s` is also driven at line %d; drive each bit from one place"),
  UNDRIVEN("UNDRIVEN", "nothing drives %s; assign it"),
  LOOP("LOOP", "combinational loop: %s; break it with a register"),
  STATIC_LOCAL("STATIC", "`%s` may keep its value from another call of `%s`; assign it first"),
  UNNAMED_SCOPE("SCOPE", "variables of an unnamed block have no path and no waves; name the block"),
  LABEL_RANGE("BASE", "the label `%s` cannot match %d bits; give it a size and a base"),
  NEGATIVE_LITERAL("LSIGN", "`%s` is compared as a large unsigned number; make both sides signed"),
  LITERAL_FIT("LFIT", "`%s` loses digits that do not fit; widen it or correct the value"),
  FILL("FILL", "`%s` does not fill all %d bits in every tool; use a size or a replication"),
  INVERTED_PADDING("CTX", "`%s` is widened to %d bits before it is inverted; enclose it in { }"),
  LOST_CARRY("CTX", "the high bits of `%s` are lost before the shift; widen an operand"),
  CUT("ASGN", "a value of %d bits is cut to %d; select the bits that you mean"),
  MIXED_SIGNS("MIX", "`%s` is taken as unsigned, as another operand is; make them all signed"),
  SIGNED_BIT("SIGN1", "the signed bit `%s` extends to -1; put a 0 in front of it"),
  SIGNED_SELECT("SEL", "`%s` is unsigned although it selects all bits; apply $signed to it"),
  PORT_WIDTH("PORT", "port `%s` has %d bits but is given %d; make them equal"),
  PORT_MAP("PORT", "%s; connect each port of `%s` once, by name"),
  DRIVEN_INPUT("BACK", "`%s` is an input, but is driven here; make it an output or an inout"),
  WRONG_KIND("KIND", "`%s` cannot be driven by %s; declare it as a %s"),
  REAL_PORT("REAL", "port `%s` is real; pass it through $realtobits"),
  OUT_OF_BOUNDS("OOB", "index %d is outside `%s` [%d:%d]; correct or guard it"),
  REVERSED("OOB", "[%d:%d] runs against the range of `%s` [%d:%d]; exchange its ends"),
  MAY_LEAVE_BOUNDS("OOB", "`%s` reaches %d, which is outside `%s` [%d:%d]; guard it, or pad"),
  SHORT_CIRCUIT("SHORT", "`%s` has an effect that a tool may or may not skip; call it beforehand"),
  SENSITIVITY("SENS", "this block reads `%s` but does not wait for it; %s"),
  NEVER_STARTS("START", "this block reads no signal, so it never runs; use assign"),
  ARRAY_EVENT("ARR", "the array `%s` cannot be waited for as a whole; read it by assign"),
  VECTOR_EDGE("EDGE", "the edge of `%s` is only that of its lowest bit; name one bit"),
  EVENT_OPERATOR("EVOP", "`%s` is an event only when its result changes; list signals with `or`"),
  BESIDE_RESET(
      "RSTIF", "code beside the reset test also runs on reset; make the block one if-else"),
  UNTESTED_RESET("RSTIF", "this block runs alike on each of its edges; test the reset with an if"),
  NOT_RESET("RSTPART", "`%s` is not reset here, so the reset gates it; reset it, or move it out"),
  BLOCKING(
      "BLK", "`%s` is assigned with = on a clock edge, and its readers race with that; use <="),
  VECTOR_NOT("NOT", "`%s` is true unless all its bits are set; use ! or compare with 0"),
  DANGLING_ELSE("ELSE", "this else belongs to the inner if; add begin and end"),
  CASEX("CASEX", "casex lets an unknown selector match anything; use case or casez"),
  LATCH("FULL", "`%s` is not assigned on every path, which makes a latch; give it a default"),
  REPEATED_LABEL("FULL", "the label `%s` is hidden by an earlier one; remove either"),
  CASE_PRAGMA("FULL", "%s makes synthesis differ from simulation; use a default arm instead"),
  NEVER_KNOWN("TWO", "`%s` only ever follows from itself, so it stays x; reset or initialise it"),
  UNUSED_CODES("ENC", "`%s` would stay for ever at a code that has no arm; add a default arm"),
  RESET_WITHOUT_EDGE(
      "RST0", "`%s` starts at 0, so a two-state simulator sees no edge; start at 1, then fall"),
  RACE_AT_START(
      "T0", "`%s` has its edge at time 0, when a block may not wait yet; delay it, or use <="),
  UNFENCED_TASK("SIMONLY", "`%s` reaches synthesis; enclose it in `ifndef SYNTHESIS"),
  IMPORT_MISMATCH("X0707", "the import of `%s` does not fit its Verilog: %s"),
  IMPORT_UNREAD(
      "X0708", "the import of `%s` is not compared with its Verilog, which Gavel cannot read");

  private final String code;
  private final String template;

  VerilogTrap(String code, String template) {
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
