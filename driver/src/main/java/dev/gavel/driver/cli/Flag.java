package dev.gavel.driver.cli;

import java.util.List;

/** Every flag of the command line, in the order that the help lists them. */
enum Flag {
  VERILOG(Form.PLAIN, "-verilog", "", "Generate Verilog; without it, only check."),
  UPDATE(Form.SWITCH, "-u", "", "Also compile imports that are out of date."),
  GENERATE(Form.VALUE, "-g", "MODULE", "Synthesize MODULE as if it were so marked."),
  PATH(Form.VALUE, "-p", "DIRS", "Where to find packages and includes; + is the path so far."),
  DEFINE(Form.VALUE, "-D", "NAME[=TEXT]", "Define a preprocessor macro."),
  VERILOG_FOLDER(Form.VALUE, "-vdir", "DIR", "Where to write Verilog."),
  PACKAGE_FOLDER(Form.VALUE, "-bdir", "DIR", "Where to write compiled packages."),
  INFO_FOLDER(Form.VALUE, "-info-dir", "DIR", "Where to write schedule reports."),
  FILE_FOLDER(Form.VALUE, "-fdir", "DIR", "Where the design's compile-time files are."),

  TOP(Form.VALUE, "-e", "MODULE", "Link a simulation of MODULE."),
  SIMULATOR(Form.VALUE, "-vsim", "NAME", "Link with iverilog (the default) or verilator."),
  OUTPUT(Form.VALUE, "-o", "FILE", "Name of the linked simulation (a.out)."),
  VERILOG_PATH(Form.VALUE, "-vsearch", "DIRS", "Where linking finds Verilog modules."),
  SIMULATOR_ARGUMENT(Form.VALUE, "-Xv", "ARG", "Pass ARG to the simulator's compiler."),

  ARBITER(Form.VALUE, "--arbiter", "POLICY", "Arbitrate starved rules: round-robin or priority."),
  SHOW_SCHEDULE(Form.SWITCH, "-show-schedule", "", "Write each module's schedule to MODULE.sched."),
  DUMP(Form.VALUE, "--dump", "STAGES", "Print core, rules, schedule or netlist."),

  AGGRESSIVE_CONDITIONS(
      Form.SWITCH, "-aggressive-conditions", "", "Wait only for the branch taken (on)."),
  SPLIT_IF(Form.SWITCH, "-split-if", "", "Split each rule at its if statements."),
  REMOVE_FALSE_RULES(Form.SWITCH, "-remove-false-rules", "", "Drop rules that cannot fire (on)."),
  REMOVE_EMPTY_RULES(Form.SWITCH, "-remove-empty-rules", "", "Drop rules that do nothing (on)."),
  UNSAFE_ALWAYS_READY(
      Form.SWITCH, "-unsafe-always-ready", "", "Only warn of an unproved always_ready."),
  RESOURCE_OFF(Form.PLAIN, "-resource-off", "", "Fail when a method has too few ports (on)."),
  LIFT(Form.PLAIN, "-lift", "", "Merge one method's calls in the arms of an if (on)."),
  CHECK_ASSERT(Form.SWITCH, "-check-assert", "", "Keep the Assert package's checks."),
  LET_GEN(Form.SWITCH, "-let-gen", "", "Generalise local bindings that have no signature."),
  STEPS(Form.VALUE, "-steps", "N", "Stop elaborating a module after N steps."),
  STEPS_INTERVAL(Form.VALUE, "-steps-warn-interval", "N", "Warn after every N steps."),
  STEPS_MAX_INTERVALS(Form.VALUE, "-steps-max-intervals", "N", "Stop after N such warnings."),
  RESET_PREFIX(Form.VALUE, "-reset-prefix", "NAME", "Name of the reset port (RST_N)."),

  KEEP_FIRES(Form.SWITCH, "-keep-fires", "", "Keep every CAN_FIRE and WILL_FIRE signal."),
  REMOVE_DOLLAR(Form.SWITCH, "-remove-dollar", "", "Use _ for $ in Verilog names."),
  REMOVE_UNUSED_MODULES(
      Form.SWITCH, "-remove-unused-modules", "", "Drop state that no output needs."),
  UNSPECIFIED_TO(Form.VALUE, "-unspecified-to", "A|0|1|X|Z", "The value of what is undefined."),
  OPT_UNDETERMINED(
      Form.SWITCH, "-opt-undetermined-vals", "", "No effect: undefined values always may fold."),

  SUPPRESS_WARNINGS(Form.VALUE, "-suppress-warnings", "CODES", "Hide these warnings, or ALL."),
  PROMOTE_WARNINGS(Form.VALUE, "-promote-warnings", "CODES", "Fail on these warnings, or ALL."),
  WARN_METHOD_URGENCY(
      Form.SWITCH, "-warn-method-urgency", "", "Warn when a method's urgency is a guess (on)."),
  WARN_ACTION_SHADOWING(
      Form.SWITCH, "-warn-action-shadowing", "", "Warn when a rule overwrites another (on)."),
  QUIET(Form.PLAIN, "-q -quiet", "", "Print diagnostics only."),
  VERSION(Form.PLAIN, "--version -v", "", "Print the version."),
  HELP(Form.PLAIN, "--help -help -h", "", "Print this help.");

  /** How a flag is written. */
  enum Form {
    PLAIN,
    /** Has a {@code -no-} form; the last one given counts. */
    SWITCH,
    /** Takes a value, and may be repeated. */
    VALUE
  }

  private final Form form;
  private final String names;
  private final String valueLabel;
  private final String help;

  Flag(Form form, String names, String valueLabel, String help) {
    this.form = form;
    this.names = names;
    this.valueLabel = valueLabel;
    this.help = help;
  }

  Form form() {
    return form;
  }

  List<String> names() {
    return List.of(names.split(" ", -1));
  }

  String spelling() {
    return names().get(0);
  }

  String negatedSpelling() {
    return "-no" + spelling();
  }

  String valueLabel() {
    return valueLabel;
  }

  String help() {
    return help;
  }
}
