package dev.gavel.frontend.bsv.lower;

import org.jspecify.annotations.Nullable;

/** The places where attributes can stand, and which attributes each accepts. */
enum AttributePlace {
  MODULE("a module"),
  LOCAL_MODULE("a module that is not at the top level"),
  MODULE_PARAMETER("a module's parameter"),
  IMPORTED_MODULE("an imported module"),
  FUNCTION("a function"),
  LOCAL_FUNCTION("a function that is not at the top level"),
  FUNCTION_PARAMETER("a parameter here"),
  INTERFACE("an interface"),
  METHOD("a method"),
  METHOD_PARAMETER("a method's parameter"),
  SUBINTERFACE("a sub-interface"),
  METHOD_DEFINITION("the definition of a method"),
  RULE("a rule"),
  INSTANCE("an instance"),
  VARIABLE("a variable"),
  ACTION("a statement of an action"),
  PORT("a Verilog port");

  /** What may follow an attribute's name. */
  enum Form {
    /** Nothing, or 0 or 1. */
    FLAG,
    /** Nothing at all. */
    BARE,
    /** A positive number. */
    COUNT,
    /** A rate, whose words the scheduler reads. */
    RATE,
    /** Any string. */
    TEXT,
    /** A string that is not empty. */
    WORD,
    /** A Verilog name. */
    PORT_NAME,
    /** A Verilog name, or the empty string. */
    PREFIX,
    /** Names and commas, in a string. */
    NAMES,
    /** A flag, or the names of methods. */
    FLAG_OR_NAMES,
    /** Names, or groups of them in parentheses. */
    RULE_GROUPS,
    /** Exactly two of those. */
    RULE_PAIR,
    /** Lists of the form {@code a AOF b}. */
    ANCESTRY
  }

  final String description;

  AttributePlace(String description) {
    this.description = description;
  }

  /** The form of attribute {@code name} here, or null if it does not belong. */
  @Nullable Form form(String name) {
    return switch (this) {
      case MODULE -> moduleForm(name);
      case LOCAL_MODULE -> inBodyForm(name);
      case MODULE_PARAMETER -> moduleParameterForm(name);
      case IMPORTED_MODULE -> name.equals("deprecate") || name.equals("doc") ? Form.TEXT : null;
      case FUNCTION -> functionForm(name);
      case METHOD_DEFINITION -> name.equals("not_idempotent") ? Form.FLAG : null;
      case LOCAL_FUNCTION, FUNCTION_PARAMETER, VARIABLE -> null;
      case INTERFACE -> protocolForm(name);
      case METHOD -> methodForm(name);
      case METHOD_PARAMETER -> name.equals("port") ? Form.PORT_NAME : null;
      case SUBINTERFACE -> name.equals("prefix") ? Form.PREFIX : protocolForm(name);
      case RULE -> ruleForm(name);
      case INSTANCE -> instanceForm(name);

      case ACTION -> name.equals("split") || name.equals("nosplit") ? Form.BARE : null;
      case PORT -> portForm(name);
    };
  }

  /** Whether an attribute of a module is about its rules, and so goes wherever it is inlined. */
  static boolean isScheduling(String name) {
    return inBodyForm(name) != null;
  }

  /** Whether the attribute may be given more than once in one place, with other values. */
  static boolean isRepeatable(String name) {
    return switch (name) {
      case "doc", "options", "clock_family", "clock_ancestors", "gate_input_clocks" -> true;

      default -> isScheduling(name);
    };
  }

  private static @Nullable Form schedulingForm(String name) {
    return switch (name) {
      case "descending_urgency", "execution_order" -> Form.NAMES;
      case "mutually_exclusive", "conflict_free", "compose" -> Form.RULE_GROUPS;
      case "preempts" -> Form.RULE_PAIR;
      default -> null;
    };
  }

  private static @Nullable Form inBodyForm(String name) {
    return switch (name) {
      case "arbitrate", "bind" -> Form.NAMES;
      case "forward_writes" -> Form.FLAG;
      case "target_rate" -> Form.RATE;
      default -> schedulingForm(name);
    };
  }

  private static @Nullable Form moduleForm(String name) {
    return switch (name) {
      case "synthesize", "keep", "gate_all_clocks", "no_default_clock", "no_default_reset" ->
          Form.FLAG;
      case "default_gate_inhigh", "default_gate_unused", "bit_blast" -> Form.FLAG;
      case "always_ready", "always_enabled", "enabled_when_ready" -> Form.FLAG_OR_NAMES;
      case "doc", "deprecate", "options", "clock_prefix", "gate_prefix", "reset_prefix" ->
          Form.TEXT;
      case "default_clock_osc", "default_clock_gate", "default_reset" -> Form.TEXT;
      case "gate_input_clocks", "clock_family" -> Form.NAMES;
      case "clock_ancestors" -> Form.ANCESTRY;
      default -> inBodyForm(name);
    };
  }

  private static @Nullable Form moduleParameterForm(String name) {
    return switch (name) {
      case "osc", "gate", "reset", "port", "parameter", "clocked_by", "reset_by" -> Form.WORD;
      case "gate_inhigh", "gate_unused" -> Form.FLAG;
      default -> null;
    };
  }

  private static @Nullable Form functionForm(String name) {
    return switch (name) {
      case "noinline" -> Form.FLAG;
      case "deprecate", "options" -> Form.TEXT;
      default -> null;
    };
  }

  private static @Nullable Form protocolForm(String name) {
    return name.equals("always_ready") || name.equals("always_enabled") ? Form.FLAG : null;
  }

  private static @Nullable Form methodForm(String name) {
    return switch (name) {
      case "ready", "enable", "result" -> Form.PORT_NAME;
      case "prefix" -> Form.PREFIX;
      case "not_idempotent" -> Form.FLAG;
      default -> protocolForm(name);
    };
  }

  private static @Nullable Form ruleForm(String name) {
    return switch (name) {
      case "fire_when_enabled", "no_implicit_conditions", "can_schedule_first" -> Form.FLAG;
      case "aggressive_implicit_conditions", "conservative_implicit_conditions" -> Form.FLAG;
      case "clock_crossing_rule", "no_warn", "warn_all_conflicts", "hide" -> Form.FLAG;
      case "shares", "superscalar" -> Form.COUNT;
      case "target_rate" -> Form.RATE;
      case "doc" -> Form.TEXT;
      default -> schedulingForm(name);
    };
  }

  private static @Nullable Form instanceForm(String name) {
    return switch (name) {
      case "hide", "hide_all", "keep" -> Form.FLAG;
      case "doc" -> Form.TEXT;
      default -> null;
    };
  }

  private static @Nullable Form portForm(String name) {
    return switch (name) {
      case "reg", "const", "unused", "inhigh" -> Form.FLAG;
      default -> null;
    };
  }
}
