package dev.gavel.ir.diag;

/** Faults in declarations, in written types and their kinds, and in export lists. */
public enum DeclarationFault implements DiagnosticKind {
  NAMED_AS_AN_IMPORT("S0007", "package `%s` depends on another package of the same name"),
  CANNOT_DERIVE("T0000", "cannot derive `%s` for `%s`: %s"),
  UNKNOWN_CLASS("T0006", "no type class `%s` is in scope"),
  UNKNOWN_TYPE("T0007", "no type `%s` is in scope"),
  CLASS_AS_TYPE("T0007", "`%s` is a type class, not a type"),
  UNKNOWN_TYPE_VARIABLE("T0008", "no type variable `%s` is in scope"),
  UNKNOWN_EXPORT("T0009", "cannot export `%s`: it is not defined or imported"),
  PACKAGE_NOT_IMPORTED("T0009", "cannot export package `%s`: it is not imported"),
  HIDDEN_TYPE_IN_EXPORT("T0010", "`%s` is exported, but the type `%s` that it uses is not"),
  DUPLICATE("T0011", "`%s` is declared twice"),
  FOREIGN_NOT_BITS("T0012", "the foreign function `%s` can pass only bit vectors, not `%s`"),
  PARTIAL_SYNONYM("T0013", "`%s` needs %d type argument(s), but has %d"),
  NOT_A_METHOD("T0016", "`%s` is not a member of the type class `%s`"),
  DUPLICATE_METHOD("T0017", "`%s` is defined twice in this instance"),
  KIND_MISMATCH("T0021", "`%s` has kind %s, but kind %s is needed here"),
  KIND_SIGNATURE("T0021", "`%s` has %d parameter(s), so it cannot have the kind %s"),
  NUMBER_APPLIED("T0022", "`%s` is not a type constructor, so it takes no arguments"),
  TAKES_NO_ARGUMENTS("T0023", "the type `%s` takes no arguments"),
  TOO_MANY_ARGUMENTS("T0024", "the type `%s` is given too many arguments"),
  TOO_FEW_ARGUMENTS("T0025", "the type `%s` is given too few arguments"),
  VALUE_FOR_NUMERIC("T0026", "`%s` is a value type, but a numeric type is needed here"),
  NUMERIC_FOR_VALUE("T0027", "`%s` is a numeric type, but a value type is needed here"),
  CLASS_ARITY("T0028", "the type class `%s` takes %d argument(s), but has %d"),
  SUPERCLASS_NOT_IMPLIED("T0030", "the instance `%s` needs the proviso `%s`"),
  MISSING_SUPERCLASS("T0031", "the instance `%s` needs an instance `%s`, and there is none"),
  FIELD_WITHOUT_INSTANCE(
      "T0031", "cannot derive `%s` for `%s`: there is no instance of `%s` for `%s`"),
  MISSING_METHOD("T0054", "the instance `%s` does not define `%s`"),
  UNDETERMINED_VARIABLES("T0079", "nothing in the type of `%s` determines the type variable(s) %s"),
  PORT_NAME_COUNT("S0015", "`SplitPorts` gives `%s` %d port(s), but %d name(s)"),
  DUPLICATE_INSTANCE("T0099", "there is already an instance `%s`"),
  SYNONYM_CYCLE("T0106", "the type synonym `%s` is defined in terms of itself"),
  RECURSIVE_BITS("T0115", "cannot derive `%s` for `%s`, which contains itself"),
  DUPLICATE_EXPORT("T0122", "`%s` is exported twice"),
  DEPENDENCY_PARTIAL("T0124", "a dependency of `%s` does not mention its parameter `%s`"),
  UNORDERED_OVERLAP("T0128", "the instances `%s` and `%s` overlap, and neither is more specific"),
  DEPENDENCY_OVERLAP("T0135", "`%s` is on both sides of a dependency of `%s`"),
  DEPENDENCY_UNKNOWN("T0136", "`%s` is not a parameter of the type class `%s`"),
  DEPENDENCY_EMPTY("T0137", "a side of a dependency of `%s` is empty"),
  MISSING_SIGNATURE("T0141", "the top-level definition `%s` needs its whole type written out"),
  STRING_FOR_NUMERIC("T0146", "`%s` is a string type, but a numeric type is needed here"),
  STRING_FOR_VALUE("T0147", "`%s` is a string type, but a value type is needed here"),
  VALUE_FOR_STRING("T0148", "`%s` is a value type, but a string type is needed here"),
  NUMERIC_FOR_STRING("T0149", "`%s` is a numeric type, but a string type is needed here"),
  ASSOCIATED_UNDETERMINED(
      "T0155", "no dependency of its class leads from the parameters of `%s` to `%s`"),
  ASSOCIATED_IN_HEAD(
      "T0156", "an instance cannot be chosen by `%s`, which uses an associated type"),
  INCOHERENT_MATCH(
      "T0158",
      "`%s` must be coherent, but a more specific instance could match the `%s` that it needs"),
  SUPERCLASS_CYCLE("X0201", "the type class `%s` is its own superclass"),
  NUMERIC_INSTANCE("X0202", "`%s` is decided by arithmetic, so it can have no instances"),
  TYPE_TOO_LARGE("X0203", "this type is too large: written out, it has over 200,000 parts"),
  RESOLUTION_TOO_DEEP("X0204", "the search for an instance of `%s` does not end");

  private final String code;
  private final String template;

  DeclarationFault(String code, String template) {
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
