package dev.gavel.ir.diag;

/** Faults in building a module's hierarchy, its rules and its Verilog boundary. */
public enum ElaborationFault implements DiagnosticKind {
  UNKNOWN_TOP("T0004", "package `%s` defines no module `%s`"),
  NOT_SYNTHESIZABLE("T0043", "cannot synthesize `%s`: %s"),
  INTERFACE_ARGUMENT("G0008", "cannot synthesize `%s`: its argument `%s` is an interface"),
  REAL_PORT("G0120", "argument `%s` has type %s, so it must be declared a `parameter`"),
  PORT_CLASH("G0055", "%s and %s both need a port named `%s`"),
  PORT_IS_KEYWORD("G0105", "%s needs a port named `%s`, which is a Verilog keyword"),
  PORT_IS_NOT_IDENTIFIER("G0106", "%s needs a port named `%s`, which Verilog does not allow"),
  PORT_CLASHES_WITH_ARGUMENT("G0107", "%s and %s both need the name `%s`"),
  ARGUMENT_CLASH("P0183", "%s and %s both need the name `%s`"),
  EMPTY_PORT_NAME("P0063", "%s is given an empty name"),
  METHOD_CLASH("T0017", "two methods of `%s` both have the flattened name `%s`"),
  INSTANCE_CLASHES_WITH_PORT("G0027", "instance `%s` has the name of one of the module's ports"),
  UNKNOWN_ATTRIBUTE_NAME("P0182", "attribute `%s` names `%s`, which is not %s of this module"),
  UNKNOWN_METHOD("G0064", "attribute `%s` names `%s`, which is not a method of this module"),
  NOINLINE_IS_ACTION("T0109", "`%s` is an action, so it cannot be `noinline`"),

  UNKNOWN_CLOCK("P0196", "attribute `%s` names `%s`, which is not %s of this module"),
  UNKNOWN_RESET("P0198", "attribute `%s` names `%s`, which is not %s of this module"),
  ATTRIBUTE_ON_WRONG_ARGUMENT("P0181", "attribute `%s` does not apply to argument `%s`"),
  CONFLICTING_ATTRIBUTES("P0178", "attributes `%s` and `%s` contradict each other"),
  BAD_ATTRIBUTE_VALUE("P0063", "attribute `%s` needs %s"),
  UNKNOWN_RULE("G0054", "no rule named `%s` has been added to this module yet"),
  INLINED_METHOD_IGNORED(
      "G0123", "`%s` is a method of an inlined module, so the attribute does not affect it"),
  DYNAMIC_MODULE("G0070", "which module to instantiate must be known at compile time"),
  DYNAMIC_RULES("G0069", "which rules to add must be known at compile time"),
  DYNAMIC_CLOCK("G0067", "which clock to use must be known at compile time"),
  DYNAMIC_RESET("G0068", "which reset to use must be known at compile time"),
  UNDEFINED_MODULE("G0011", "this module is undefined (`?`)"),
  UNDEFINED_RULES("G0109", "these rules are undefined (`?`)"),
  DYNAMIC_PARAMETER("G0053", "parameter `%s` of `%s` must be known at compile time"),
  ARGUMENT_NOT_READY("G0081", "argument `%s` of `%s` has an implicit condition"),
  MODULE_FIX_LOOP("G0104", "the result of `moduleFix` is needed before its module is built"),
  READINESS_TOO_LATE(
      "G0122", "the implicit condition of %s depends on an argument or on the result of an action"),
  SEVERAL_CLOCK_DOMAINS("G0007", "%s uses state of more than one clock domain"),
  CLOCK_NOT_AT_BOUNDARY("G0045", "method `%s` has a clock that the module neither takes nor gives"),
  SEVERAL_RESETS(
      "G0043",
      "%s uses state of more than one reset, so it is not atomic when only some are asserted"),
  UNDEFINED_CLOCK("G0047", "this clock is undefined (`?`)"),
  UNDEFINED_RESET("G0048", "this reset is undefined (`?`)"),
  UNDEFINED_INOUT("G0049", "an inout is undefined (`?`)"),
  DYNAMIC_INOUT("G0094", "which inout to use must be known at compile time"),
  DYNAMIC_INPUT_CLOCK("G0071", "which clock to pass to `%s` must be known at compile time"),
  DYNAMIC_INPUT_RESET("G0072", "which reset to pass to `%s` must be known at compile time"),
  NO_DEFAULT_CLOCK("G0118", "`%s` needs a clock, and this module has no default clock"),
  NO_DEFAULT_RESET("G0119", "`%s` needs a reset, and this module has no default reset"),
  CLOCK_IS_GATED("G0063", "`%s` takes its clock `%s` to be ungated, but is given one with a gate"),
  UNUSED_GATE_IS_USED(
      "G0077", "the gate of clock `%s` is declared unused, but the module needs it"),
  RESET_IN_WRONG_DOMAIN("G0042", "`%s` is given, as `%s`, a reset from another clock domain"),
  ARGUMENT_IN_WRONG_DOMAIN(
      "G0082", "argument `%s` of `%s` is given a value from another clock domain"),
  INOUT_IN_WRONG_DOMAIN("G0102", "this connects inouts of different clock domains"),
  NOT_ONE_FAMILY("G0037", "`%s` needs its clocks `%s` and `%s` to be of one family"),
  NOT_AN_ANCESTOR("G0086", "`%s` needs its clock `%s` to be an ancestor of `%s`"),
  FOREIGN_STRING_RESULT("T0087", "a C function cannot return a String"),
  FOREIGN_ARGUMENT("T0088", "a C function cannot take %s, which is neither String nor in Bits"),
  FOREIGN_RESULT("T0089", "a C function cannot return %s, which is not in Bits"),
  FOREIGN_TYPES_DIFFER("T0091", "the C function `%s` is imported with two different types"),
  IMPORT_LACKS_MEMBER("T0105", "the import of `%s` does not describe `%s`"),
  IMPORT_EXTRA_MEMBER("T0104", "the imported module's interface has no member `%s`"),
  IMPORT_IS_POLYMORPHIC("T0118", "an import cannot give ports to %s, which is polymorphic"),
  IMPORT_ARGUMENT_COUNT("T0057", "method `%s` has %d argument(s), but is given %d port(s)"),
  IMPORT_NOT_BITS("T0055", "imported method `%s` uses the type %s, which is not in Bits"),
  IMPORT_LACKS_RESULT("T0075", "method `%s` has a result, so it needs an output port"),
  IMPORT_LACKS_ENABLE("T0076", "method `%s` is an action, so it needs an enable port"),
  IMPORT_EXTRA_RESULT("T0077", "method `%s` has no result, so it cannot have an output port"),
  IMPORT_EXTRA_ENABLE("T0078", "method `%s` is not an action, so it cannot have an enable port"),
  IMPORT_WRONG_OUTPUT("T0100", "`%s` is imported as a %s, but its type is %s"),
  NOINLINE_IS_POLYMORPHIC("T0111", "`%s` is polymorphic, so it cannot be `noinline`"),
  NOINLINE_HAS_PROVISOS(
      "T0110", "the provisos of `%s` do not settle its types, so it cannot be `noinline`"),
  EMPTY_CLOCK_PORT("P0177", "the attributes leave the port of %s without a name"),

  UNSUPPORTED("X0502", "Gavel cannot compile %s yet");

  private final String code;
  private final String template;

  ElaborationFault(String code, String template) {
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
