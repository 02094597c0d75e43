package dev.gavel.ir.diag;

/** Faults in the types of expressions and patterns. */
public enum TypeFault implements DiagnosticKind {
  PARTIAL_TYPE("P0221", "the types in the header of `%s` are ignored, because some are left out"),
  UNBOUND_CONSTRUCTOR("T0003", "there is no constructor or enum label `%s`"),
  UNBOUND_VARIABLE("T0004", "`%s` is not defined"),
  UNBOUND_STRUCT("T0007", "there is no struct or interface `%s`"),
  NOT_A_STRUCT_NAME("T0014", "`%s` is not a struct or interface"),
  NO_SUCH_FIELD("T0016", "`%s` has no field or method `%s`"),
  UNKNOWN_FIELD("T0016", "no struct or interface has a field or method `%s`"),
  DUPLICATE_FIELD("T0017", "`%s` is given more than once"),
  AMBIGUOUS_FIELD("T0018", "cannot tell which type's `%s` is meant; declare the type: %s"),
  AMBIGUOUS_CONSTRUCTOR("T0019", "cannot tell which type's `%s` is meant; declare the type: %s"),
  MISMATCH("T0020", "expected `%s`, but this has type `%s`"),
  PATTERN_MISMATCH("T0020", "this pattern matches `%2$s`, but the value has type `%1$s`"),
  SIGNATURE_MISMATCH("T0020", "this must have type `%s`, but is defined with type `%s`"),
  MISSING_PROVISO("T0030", "`%s` needs the proviso `%s`"),
  MISSING_PROVISOS("T0030", "`%s` needs the provisos `%s`"),
  NO_INSTANCE("T0031", "there is no instance `%s`"),
  FALSE_PROVISO("T0031", "the proviso `%s` does not hold"),
  UNMET_INSTANCE("T0032", "the proviso `%s` does not hold, because `%s` does not"),
  UNFIT_INSTANCE(
      "T0032", "the proviso `%s` does not hold: the type has an instance, but not one that fits"),
  AMBIGUOUS_TYPE("T0033", "cannot tell the type here, which must satisfy `%s`; declare it"),
  UNKNOWN_SIZE("T0035", "cannot tell the size of this value; declare its type"),
  WRONG_BIT_SIZE("T0060", "`%s` does not have %s bits"),
  BITWISE_BOOL("T0061", "bitwise operators do not apply to `Bool`; use `&&`, `||` or `!`"),
  NOT_BITWISE("T0062", "bitwise operators do not apply to `%s`"),
  BAD_EXTENSION("T0063", "cannot extend or truncate here: %s bits are more than %s"),
  NOT_EXTENDABLE("T0064", "values of `%s` cannot be extended or truncated"),
  EXTENSION_PROVISO("T0065", "to extend or truncate here, `%s` needs the proviso `%s`"),
  NOT_WRITABLE("T0066", "`<=` needs an interface with a `_write` method, but this has type `%s`"),
  NOT_SELECTABLE("T0070", "a value of type `%s` cannot be indexed"),
  BAD_INDEX("T0072", "a value of type `%s` cannot be an index"),
  NOT_REDUCIBLE("T0074", "reduction operators do not apply to `%s`"),
  RESULT_MISMATCH("T0080", "expected `%s`, but this call gives `%s`"),
  TOO_MANY_ARGUMENTS("T0081", "%s takes %d argument(s), but is given %d"),
  TOO_FEW_ARGUMENTS("T0081", "expected `%s`, but this call lacks arguments and has type `%s`"),
  NOT_A_FUNCTION("T0083", "this has type `%s`, and so takes no arguments"),
  MISSING_ARGUMENTS("T0084", "expected `%s`, but this lacks its arguments and has type `%s`"),
  TASK_ARGUMENTS("T0092", "`%s` takes %s"),
  NOT_UPDATABLE("T0095", "an element of `%s` cannot be assigned with `=`"),
  ELEMENT_NOT_WRITABLE("T0097", "`<=` cannot write this element, which has type `%s`"),
  MISSING_FIELD("T0054", "`%s` of `%s` is not defined, and so has no particular value"),
  NOT_A_MODULE("T0107", "expected a module, but this has type `%s`"),
  MODULE_ARGUMENTS("T0108", "this module is given the wrong number of arguments"),
  ACTION_IN_MODULE("T0113", "an action cannot be performed outside a rule or method"),
  MODULE_IN_ACTION("T0113", "a module cannot be instantiated inside an action"),
  EMPTY_RANGE("T0129", "the range [%s:%s] holds no bits: the high index comes first"),
  RANGE_OUTSIDE("T0130", "the range [%s:%s] is not inside `%s`"),
  SIZES_DIFFER("T0131", "cannot show that the sizes `%s` and `%s` are equal"),
  LITERAL_TOO_LARGE("T0132", "%s does not fit in %d bits"),
  NOT_A_STRUCT("T0138", "`%s` is not a struct or interface, and so has no field `%s`"),
  ABSTRACT_TYPE("T0139", "`%s` of `%s` is hidden: its package does not export its members"),
  TYPE_NOT_IMPORTED("T0140", "to use `%s` of `%s`, import its package: `%s`"),
  PATTERN_PAYLOAD("T0142", "`%s` holds a value, so its pattern needs one, such as `.*`"),
  CONSTRUCTOR_SURPLUS("T0143", "the constructor `%s` takes %d argument(s), but is given %d"),
  CONSTRUCTOR_SHORTFALL("T0144", "the constructor `%s` needs its value here"),
  PARAMETER_TYPE("T0133", "a parameter must be an `Integer`, `Real`, `String` or in `Bits`: `%s`"),
  PORT_TYPE("T0134", "the value of a port must be in `Bits`, and `%s` is not known to be"),
  PATTERN_ARITY("T0142", "the constructor `%s` has %d field(s), but this pattern gives it %d"),
  UNNAMED_FIELDS("T0151", "the fields of `%s` have no names, so they must be given in order"),
  NOT_AN_INTERFACE("T0038", "a Verilog module needs a declared interface, but this has `%s`"),
  TOO_GENERAL(
      "T0029", "expected `%s`, but this has type `%s`; the signature allows `%s` to be any type"),
  UNKNOWN_TASK("T0002", "there is no system task or function `%s`"),

  POLYMORPHIC_FIELD_PATTERN("X0303", "`%s` is polymorphic, so select it rather than match it"),
  INCOMPLETE_CASE("X0304", "this `case` misses %s, and then gives no particular value"),
  UNKNOWN_INTERFACE("X0302", "cannot tell which interface these methods define; declare its type");

  private final String code;
  private final String template;

  TypeFault(String code, String template) {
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
