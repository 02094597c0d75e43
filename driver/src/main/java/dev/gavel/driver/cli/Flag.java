package dev.gavel.driver.cli;

import java.util.List;

/** Every flag that has an effect, in the order that the help lists them. */
enum Flag {
  VERILOG(Form.PLAIN, "-verilog", "", "Generate Verilog; with no back end, only check."),
  SIM(Form.PLAIN, "-sim", "", "Generate, or link, for a stand-alone simulator."),
  UPDATE(Form.SWITCH, "-u", "", "Also compile imports that are out of date."),
  JOBS(Form.VALUE, "-j --jobs", "N", "Compile up to N things at once (one for each core)."),
  GENERATE(Form.VALUE, "-g", "MODULE", "Synthesize MODULE as if it were so marked."),
  DEFINE(Form.VALUE, "-D", "NAME[=TEXT]", "Define a preprocessor macro."),
  PREPROCESS_ONLY(Form.PLAIN, "-E", "", "Print the source after preprocessing."),
  CPP(Form.SWITCH, "-cpp", "", "Run the C preprocessor over sources first."),
  CPP_ARGUMENT(Form.VALUE, "-Xcpp", "ARG", "Pass ARG to the C preprocessor."),

  PATH(Form.VALUE, "-p", "DIRS", "Where to find packages and includes; + is the path so far."),
  INSTALLATION(Form.VALUE, "-i", "DIR", "What % means in paths (BLUESPECDIR)."),
  VERILOG_FOLDER(Form.VALUE, "-vdir", "DIR", "Where to write Verilog."),
  PACKAGE_FOLDER(Form.VALUE, "-bdir", "DIR", "Where to write .bo and .ba files."),
  INFO_FOLDER(Form.VALUE, "-info-dir", "DIR", "Where to write schedule reports."),
  FILE_FOLDER(Form.VALUE, "-fdir", "DIR", "Where the design's compile-time files are."),

  DEPENDENCIES_ONLY(Form.PLAIN, "-M", "", "Print make dependencies instead of compiling."),
  DEPENDENCIES(Form.PLAIN, "-MD", "", "Write make dependencies while compiling."),
  DEPENDENCY_FILE(Form.VALUE, "-MF", "FILE", "Where to write them."),
  DEPENDENCY_TARGET(Form.VALUE, "-MT", "TARGET", "The target of their rule."),
  PHONY_DEPENDENCIES(Form.PLAIN, "-MP", "", "Add an empty rule for each prerequisite."),
  FILE_LIST(Form.VALUE, "--filelist", "FILE", "List the Verilog files that the top needs."),

  TOP(Form.VALUE, "-e", "MODULE", "Link a simulation of MODULE."),
  SIMULATOR(Form.VALUE, "-vsim", "iverilog|verilator", "The simulator to link with (iverilog)."),
  SYSTEMC(Form.PLAIN, "-systemc", "", "Link a SystemC model."),
  OUTPUT(Form.VALUE, "-o", "FILE", "Name of the linked simulation (a.out)."),
  VERILOG_PATH(Form.VALUE, "-vsearch", "DIRS", "Where to find Verilog modules."),
  USE_DPI(Form.SWITCH, "-use-dpi", "", "Call imported C through DPI, not VPI."),
  C_INCLUDE_FOLDER(Form.VALUE, "-I", "DIR", "Where to find C headers."),
  C_LIBRARY_FOLDER(Form.VALUE, "-L", "DIR", "Where to find C libraries."),
  C_LIBRARY(Form.VALUE, "-l", "NAME", "Link a C library."),
  SIMULATOR_ARGUMENT(Form.VALUE, "-Xv", "ARG", "Pass ARG to the simulator's compiler."),
  C_ARGUMENT(Form.VALUE, "-Xc", "ARG", "Pass ARG to the C compiler."),
  CXX_ARGUMENT(Form.VALUE, "-Xc++", "ARG", "Pass ARG to the C++ compiler."),
  LINKER_ARGUMENT(Form.VALUE, "-Xl", "ARG", "Pass ARG to the linker."),

  ARBITER(Form.VALUE, "--arbiter", "round-robin|priority", "Arbitrate starved rules."),
  FORWARD_WRITES(Form.PLAIN, "--forward-writes", "", "Let each rule see earlier rules' writes."),
  MERGE_IDENTICAL_CALLS(
      Form.PLAIN, "--merge-identical-calls", "", "Let rules share an identical call."),
  BIND_UNITS(Form.PLAIN, "--bind-units", "", "Share, pack and replicate pipelined units."),
  RATE_PROFILE(Form.VALUE, "--rate-profile", "FILE", "Take measured guard rates from FILE."),

  AGGRESSIVE_CONDITIONS(
      Form.SWITCH, "-aggressive-conditions", "", "Wait only for the branch taken (on)."),
  SPLIT_IF(Form.SWITCH, "-split-if", "", "Split each rule at its if statements."),
  REMOVE_FALSE_RULES(Form.SWITCH, "-remove-false-rules", "", "Drop rules that cannot fire (on)."),
  REMOVE_EMPTY_RULES(Form.SWITCH, "-remove-empty-rules", "", "Drop rules that do nothing (on)."),
  REMOVE_STARVED_RULES(
      Form.SWITCH, "-remove-starved-rules", "", "Drop rules that are always blocked."),
  UNSAFE_ALWAYS_READY(
      Form.SWITCH, "-unsafe-always-ready", "", "Only warn of an unproved always_ready."),
  RESOURCE_OFF(Form.PLAIN, "-resource-off", "", "Fail when a method has too few ports (on)."),
  RESOURCE_SIMPLE(Form.PLAIN, "-resource-simple", "", "Make rules conflict instead."),
  CHECK_ASSERT(Form.SWITCH, "-check-assert", "", "Keep the Assert package's checks."),
  LET_GEN(Form.SWITCH, "-let-gen", "", "Generalise local bindings that have no signature."),
  STEPS(Form.VALUE, "-steps", "N", "Stop elaborating a module after N steps."),
  STEPS_INTERVAL(Form.VALUE, "-steps-warn-interval", "N", "Warn after every N steps."),
  STEPS_MAX_INTERVALS(Form.VALUE, "-steps-max-intervals", "N", "Stop after N such warnings."),
  MAX_NESTING(Form.VALUE, "--max-nesting", "N", "Deepest nesting of statements, terms and types."),
  MAX_MACRO_DEPTH(Form.VALUE, "--max-macro-depth", "N", "Most levels of macros within macros."),
  MAX_INCLUDE_DEPTH(Form.VALUE, "--max-include-depth", "N", "Most levels of included files."),
  MAX_EXPANSION(
      Form.VALUE, "--max-expansion", "N", "Most characters that macros and includes add."),
  MAX_WIDTH(Form.VALUE, "--max-width", "N", "Most bits in a value, or elements in a vector."),
  MAX_RECURSION(Form.VALUE, "--max-recursion", "N", "Deepest nesting of calls in elaboration."),
  MAX_MEMORY(Form.VALUE, "--max-memory", "MB", "Most memory for elaborating a module."),
  RESET_PREFIX(Form.VALUE, "-reset-prefix", "NAME", "Name of the reset port (RST_N)."),

  KEEP_FIRES(Form.SWITCH, "-keep-fires", "", "Keep every CAN_FIRE and WILL_FIRE signal."),
  KEEP_INLINED_BOUNDARIES(
      Form.SWITCH, "-keep-inlined-boundaries", "", "Keep the ports of registers and wires."),
  REMOVE_DOLLAR(Form.SWITCH, "-remove-dollar", "", "Use _ for $ in Verilog names."),
  REMOVE_UNUSED_MODULES(
      Form.SWITCH, "-remove-unused-modules", "", "Drop state that no output needs."),
  UNSPECIFIED_TO(Form.VALUE, "-unspecified-to", "A|0|1|X|Z", "The value of what is undefined."),
  VERILOG_95(Form.SWITCH, "-v95", "", "Write Verilog-95."),
  VERILOG_FILTER(Form.VALUE, "-verilog-filter", "COMMAND", "Run COMMAND on each Verilog file."),
  SHOW_METHOD_CONFLICTS(Form.SWITCH, "-show-method-conf", "", "Comment on method conflicts."),
  SHOW_METHOD_BVI(Form.SWITCH, "-show-method-bvi", "", "The same, as import BVI statements."),
  SHOW_VERSION(Form.SWITCH, "-show-version", "", "Comment on the compiler's version."),
  SHOW_TIMESTAMPS(Form.SWITCH, "-show-timestamps", "", "Comment on the time of the compile."),

  REPORT(Form.PLAIN, "--report", "", "Write each module's schedule as a page, MODULE.html."),
  SHOW_SCHEDULE(Form.SWITCH, "-show-schedule", "", "Write each module's schedule to MODULE.sched."),
  SCHEDULE_GRAPHS(Form.SWITCH, "-sched-dot", "", "Write its graphs to MODULE_*.dot."),
  SHOW_RULE_RELATION(Form.PAIR, "-show-rule-rel", "RULE", "Print how two rules relate."),
  SHOW_MODULE_USE(Form.SWITCH, "-show-module-use", "", "Write its children to MODULE.use."),
  ELABORATED(Form.SWITCH, "-elab", "", "Write MODULE.ba, as -sim always does."),
  DUMP(Form.VALUE, "--dump", "STAGES", "Print core, rules, schedule or netlist."),
  SHOW_STATISTICS(Form.SWITCH, "-show-stats", "", "Print the size of each stage's result."),
  SHOW_STEPS(Form.SWITCH, "-show-elab-progress", "", "Print each module's stages as they start."),
  PRINT_FLAGS(Form.SWITCH, "-print-flags", "", "Print the flags, BSC_OPTIONS included."),

  SUPPRESS_WARNINGS(Form.VALUE, "-suppress-warnings", "CODES", "Hide these warnings, or ALL."),
  PROMOTE_WARNINGS(Form.VALUE, "-promote-warnings", "CODES", "Fail on these warnings, or ALL."),
  DEMOTE_ERRORS(Form.VALUE, "-demote-errors", "CODES", "Only warn of these, where possible."),
  WARN_METHOD_URGENCY(
      Form.SWITCH, "-warn-method-urgency", "", "Warn when a method's urgency is a guess (on)."),
  WARN_ACTION_SHADOWING(
      Form.SWITCH, "-warn-action-shadowing", "", "Warn when a rule overwrites another (on)."),
  SHOW_COMPILES(Form.SWITCH, "-show-compiles", "", "Name each file compiled or written (on)."),
  COLOR(Form.VALUE, "--color", "auto|always|never", "When to colour diagnostics (auto)."),
  DIAGNOSTICS(Form.VALUE, "--diagnostics", "text|json", "How to write diagnostics (text)."),
  QUIET(Form.PLAIN, "-q -quiet", "", "Print diagnostics only."),
  VERBOSE(Form.PLAIN, "-v -verbose", "", "Print the version, and each stage."),
  VERSION(Form.PLAIN, "--version", "", "Print the version."),
  HELP(Form.PLAIN, "--help -help -h", "", "Print a short help."),
  HELP_ALL(Form.PLAIN, "--help-all", "", "Print every flag.");

  /** How a flag is written. */
  enum Form {
    PLAIN,
    /** Has a {@code -no-} form; the last one given counts. */
    SWITCH,
    /** Takes a value, and may be repeated. */
    VALUE,
    /** Takes two values, and may be repeated. */
    PAIR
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
