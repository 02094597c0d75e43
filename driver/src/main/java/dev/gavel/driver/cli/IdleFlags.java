package dev.gavel.driver.cli;

import java.util.List;

/** bsc's flags that only tune its own workings. They are accepted, and have no effect. */
final class IdleFlags {
  /** Each also has a {@code -no-} form. */
  private static final List<String> SWITCHES =
      List.of(
          "-O",
          "-continue-after-errors",
          "-cross-info",
          "-inline-bool",
          "-inline-creg",
          "-inline-isyntax",
          "-inline-reg",
          "-inline-rwire",
          "-inline-simple",
          "-keep-add-size",
          "-keep-method-conds",
          "-lift",
          "-opt-ATS",
          "-opt-AndOr",
          "-opt-aggressive-inline",
          "-opt-bit-const",
          "-opt-bool",
          "-opt-final-pass",
          "-opt-if-mux",
          "-opt-join-defs",
          "-opt-mux",
          "-opt-mux-const",
          "-opt-mux-expand",
          "-opt-sched",
          "-opt-undetermined-vals",
          "-readable-mux",
          "-sat-stp",
          "-sat-yices",
          "-show-range-conflict",
          "-stdlib-names",
          "-use-proviso-sat",
          "-verilog-declare-first",
          "-warn-undet-predicate");

  private static final List<String> WITH_VALUE =
      List.of(
          "-expand-ATS-limit",
          "-final-cleanup",
          "-max-tcheck-stack-depth",
          "-opt-if-mux-size",
          "-parallel-sim-link",
          "-simdir");

  private IdleFlags() {}

  static boolean isSwitch(String word) {
    return SWITCHES.contains(word.startsWith("-no-") ? word.substring("-no".length()) : word);
  }

  static boolean takesValue(String word) {
    return WITH_VALUE.contains(word);
  }
}
