package dev.gavel.verify.generators.symbolic;

/** Where unknown values come from, and what is known of them. */
record Source(Kind kind, Staging staging) {
  /** What a forgotten function may be called with. */
  static final Source ANYWHERE = new Source(Kind.FORGOTTEN, Staging.ANYTHING);

  /** Who decides the values. */
  enum Kind {
    /** An argument of the definition, or a field of one. */
    ARGUMENT,
    /** The caller's code: a function, a class method, or whoever calls a method. */
    CALLER,
    /** A Verilog instance or a system task. */
    HARDWARE,
    /** The definition's own code, which was not followed exactly. */
    FORGOTTEN
  }

  static Source forgotten(Staging staging) {
    return new Source(Kind.FORGOTTEN, staging);
  }

  /** Returns the source of what such a value yields when it is called, run or indexed. */
  Source result(Staging operands) {
    // What is all signals already stays so for its own reason.
    boolean isSettled =
        kind == Kind.HARDWARE || (kind != Kind.FORGOTTEN && !staging.hasConstants());
    return new Source(
        kind == Kind.ARGUMENT ? Kind.CALLER : kind,
        isSettled ? staging : staging.join(operands.withoutConstants()));
  }

  Facts.Role role() {
    return kind == Kind.ARGUMENT ? Facts.Role.ARGUMENT : staging.role();
  }
}
