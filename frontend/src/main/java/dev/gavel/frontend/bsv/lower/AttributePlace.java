package dev.gavel.frontend.bsv.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  private static final Map<AttributePlace, Map<String, Form>> ACCEPTED = table();

  final String description;

  AttributePlace(String description) {
    this.description = description;
  }

  /** The form of attribute {@code name} here, or null if it does not belong. */
  @Nullable Form form(String name) {
    return ACCEPTED.getOrDefault(this, Map.of()).get(name);
  }

  /** The attributes that belong here. */
  Set<String> names() {
    return ACCEPTED.getOrDefault(this, Map.of()).keySet();
  }

  /** Whether an attribute of a module is about its rules, and so goes wherever it is inlined. */
  static boolean isScheduling(String name) {
    return LOCAL_MODULE.form(name) != null;
  }

  /** Whether the attribute may be given more than once in one place, with other values. */
  static boolean isRepeatable(String name) {
    return switch (name) {
      case "doc", "options", "clock_family", "clock_ancestors", "gate_input_clocks" -> true;

      default -> isScheduling(name);
    };
  }

  private static Map<AttributePlace, Map<String, Form>> table() {
    Table table = new Table();
    table
        .at(MODULE, LOCAL_MODULE, RULE)
        .add(Form.NAMES, "descending_urgency", "execution_order")
        .add(Form.RULE_GROUPS, "mutually_exclusive", "conflict_free", "compose")
        .add(Form.RULE_PAIR, "preempts")
        .add(Form.RATE, "target_rate");
    table
        .at(MODULE, LOCAL_MODULE)
        .add(Form.NAMES, "arbitrate", "bind")
        .add(Form.FLAG, "forward_writes");
    table
        .at(MODULE)
        .add(Form.FLAG, "synthesize", "keep", "gate_all_clocks", "bit_blast")
        .add(Form.FLAG, "no_default_clock", "no_default_reset")
        .add(Form.FLAG, "default_gate_inhigh", "default_gate_unused")
        .add(Form.FLAG_OR_NAMES, "always_ready", "always_enabled", "enabled_when_ready")
        .add(Form.TEXT, "clock_prefix", "gate_prefix", "reset_prefix")
        .add(Form.TEXT, "default_clock_osc", "default_clock_gate", "default_reset")
        .add(Form.NAMES, "gate_input_clocks", "clock_family")
        .add(Form.ANCESTRY, "clock_ancestors");
    table.at(MODULE, IMPORTED_MODULE, RULE, INSTANCE).add(Form.TEXT, "doc");
    table.at(MODULE, IMPORTED_MODULE, FUNCTION).add(Form.TEXT, "deprecate");
    table.at(MODULE, FUNCTION).add(Form.TEXT, "options");
    table
        .at(MODULE_PARAMETER)
        .add(Form.WORD, "osc", "gate", "reset", "port", "parameter", "clocked_by", "reset_by")
        .add(Form.FLAG, "gate_inhigh", "gate_unused");
    table.at(FUNCTION).add(Form.FLAG, "noinline");
    table.at(INTERFACE, SUBINTERFACE, METHOD).add(Form.FLAG, "always_ready", "always_enabled");
    table.at(SUBINTERFACE, METHOD).add(Form.PREFIX, "prefix");
    table.at(METHOD).add(Form.PORT_NAME, "ready", "enable", "result");
    table.at(METHOD, METHOD_DEFINITION).add(Form.FLAG, "not_idempotent");
    table.at(METHOD_PARAMETER).add(Form.PORT_NAME, "port");
    table
        .at(RULE)
        .add(Form.FLAG, "fire_when_enabled", "no_implicit_conditions", "can_schedule_first")
        .add(Form.FLAG, "aggressive_implicit_conditions", "conservative_implicit_conditions")
        .add(Form.FLAG, "clock_crossing_rule", "no_warn", "warn_all_conflicts", "hide")
        .add(Form.COUNT, "shares", "superscalar");
    table.at(INSTANCE).add(Form.FLAG, "hide", "hide_all", "keep");
    table.at(ACTION).add(Form.BARE, "split", "nosplit");
    table.at(PORT).add(Form.FLAG, "reg", "const", "unused", "inhigh");
    return Map.copyOf(table.forms);
  }

  /** Gathers the attributes of each place. */
  private static final class Table {
    private final Map<AttributePlace, Map<String, Form>> forms = new HashMap<>();
    private List<AttributePlace> current = List.of();

    Table at(AttributePlace... places) {
      current = List.of(places);
      return this;
    }

    Table add(Form form, String... names) {
      for (AttributePlace place : current) {
        for (String name : names) {
          forms.computeIfAbsent(place, unused -> new HashMap<>()).put(name, form);
        }
      }
      return this;
    }
  }
}
