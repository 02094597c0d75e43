package dev.gavel.frontend.classic.lower;

import dev.gavel.frontend.classic.parse.ClassicParser.PragmaContext;
import dev.gavel.frontend.classic.parse.ClassicParser.PragmaWordContext;
import dev.gavel.frontend.classic.parse.ClassicParser.PropertyContext;
import dev.gavel.frontend.syntax.Attribute;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.Parameter;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/** Turns pragmas into the attributes that BSV would write. */
final class Pragmas {
  /** The attribute by which a module's pragma makes one of its arguments a Verilog parameter. */
  private static final String PARAMETER = "parameter";

  /** The pseudo-attribute of a method that names its arguments. */
  static final String ARGUMENT_NAMES = "arg_names";

  private final Map<String, List<Attribute>> byDefinition = new LinkedHashMap<>();
  private final Map<String, Span> mentions = new HashMap<>();

  /** Notes a top-level pragma, which names the definition it is for. */
  void add(PragmaContext pragma) {
    PropertyContext property = only(pragma);
    Token kind = property.start;
    List<PragmaWordContext> names = property.words.subList(1, property.words.size());
    List<Attribute> attributes = new ArrayList<>();
    switch (kind.getText()) {
      case "verilog", "synthesize" ->
          attributes.add(new Attribute("synthesize", List.of(), Nodes.span(kind)));
      case "noinline" -> attributes.add(new Attribute("noinline", List.of(), Nodes.span(kind)));
      case "properties" -> {}
      default ->
          throw Nodes.unexpected(kind, "`verilog`, `synthesize`, `noinline` or `properties`");
    }
    if (names.isEmpty() || property.setting != null) {
      throw SyntaxFault.SYNTAX.error(
          Nodes.span(property), "expected the name of a definition after `" + kind.getText() + "`");
    }
    if (property.group() != null) {
      for (PropertyContext inner : property.group().properties().property()) {
        attributes.add(ofDefinition(inner));
      }
    }
    for (PragmaWordContext name : names) {
      mentions.putIfAbsent(name.getText(), Nodes.span(name));
      List<Attribute> all = new ArrayList<>(byDefinition.getOrDefault(name.getText(), List.of()));
      for (Attribute attribute : attributes) {
        if (Attribute.find(all, attribute.name()) != null
            && (attribute.name().endsWith("_prefix") || attribute.name().equals("deprecate"))) {
          throw SyntaxFault.ATTRIBUTE_REPEATED.error(Nodes.span(name), attribute.name());
        }
        all.add(attribute);
      }
      byDefinition.put(name.getText(), all);
    }
  }

  /** The binding with the attributes that were noted for it. */
  Binding applyTo(Binding binding) {
    List<Attribute> noted = byDefinition.remove(binding.name().text());
    if (noted == null) {
      return binding;
    }
    List<Attribute> attributes = new ArrayList<>();
    Set<String> verilogParameters = new HashSet<>();
    for (Attribute attribute : noted) {
      if (attribute.name().equals(PARAMETER)) {
        verilogParameters.addAll(attribute.values());
      } else {
        attributes.add(attribute);
      }
    }
    List<Parameter> parameters = new ArrayList<>();
    for (Parameter parameter : binding.parameters()) {
      parameters.add(
          new Parameter(
              parameter.name(),
              parameter.type(),
              verilogParameters.contains(parameter.name().text()),
              List.of()));
    }
    return new Binding(
        binding.name(),
        List.copyOf(parameters),
        binding.result(),
        binding.provisos(),
        binding.body(),
        List.copyOf(attributes));
  }

  /** Checks that every pragma has found its definition. */
  void finish() {
    if (!byDefinition.isEmpty()) {
      String name = byDefinition.keySet().iterator().next();
      throw SyntaxFault.PRAGMA_WITHOUT_DEFINITION.error(
          Objects.requireNonNull(mentions.get(name)), name);
    }
  }

  private static Attribute ofDefinition(PropertyContext property) {
    String written = property.start.getText();
    String name =
        switch (written) {
          case "verilog" -> "synthesize";
          case "noReady", "alwaysReady" -> "always_ready";
          case "alwaysEnabled" -> "always_enabled";
          case "bitBlast" -> "bit_blast";
          case "CLK" -> "clock_prefix";
          case "RSTN" -> "reset_prefix";
          case "synthesize",
              "noinline",
              "always_ready",
              "always_enabled",
              "options",
              "deprecate",
              "doc",
              "keep" ->
              written;
          case "clock_prefix",
              "gate_prefix",
              "reset_prefix",
              "no_default_clock",
              "no_default_reset" ->
              written;
          case "gate_input_clocks",
              "gate_all_clocks",
              "clock_family",
              "clock_ancestors",
              PARAMETER ->
              written;
          default -> throw Nodes.unexpected(property.start, "a property of a definition");
        };
    List<String> values = values(property);
    boolean separate = values.isEmpty() || name.equals("options") || name.equals(PARAMETER);
    return new Attribute(
        name, separate ? values : List.of(String.join(", ", values)), Nodes.span(property));
  }

  /** The pragmas after the head of an interface, or after one of its methods. */
  static List<Attribute> ofInterface(List<PragmaContext> pragmas) {
    List<Attribute> attributes = new ArrayList<>();
    for (PragmaContext pragma : pragmas) {
      for (PropertyContext property : pragma.properties().property()) {
        String name = property.start.getText();
        if (!List.of(
                ARGUMENT_NAMES,
                "prefix",
                "result",
                "ready",
                "enable",
                "always_ready",
                "always_enabled")
            .contains(name)) {
          throw Nodes.unexpected(property.start, "a property of a method");
        }
        attributes.add(new Attribute(name, values(property), Nodes.span(property)));
      }
    }
    return List.copyOf(attributes);
  }

  static List<Attribute> ofRule(PragmaContext pragma) {
    PropertyContext property = only(pragma);
    List<String> words = new ArrayList<>();
    for (PragmaWordContext word : property.words) {
      words.add(word.getText());
    }
    String written = String.join(" ", words);
    String name =
        switch (written) {
          case "ASSERT fire when enabled" -> "fire_when_enabled";
          case "ASSERT no implicit conditions" -> "no_implicit_conditions";
          case "ASSERT can schedule first" -> "can_schedule_first";
          case "ASSERT clock crossing rule" -> "clock_crossing_rule";
          case "aggressive_implicit_conditions", "conservative_implicit_conditions" -> written;
          case "no_warn", "warn_all_conflicts", "hide" -> written;
          default ->
              throw SyntaxFault.SYNTAX.error(
                  Nodes.span(property), "`" + written + "` is not a pragma of a rule");
        };
    return List.of(new Attribute(name, List.of(), Nodes.span(property)));
  }

  private static PropertyContext only(PragmaContext pragma) {
    List<PropertyContext> properties = pragma.properties().property();
    if (properties.size() != 1) {
      throw SyntaxFault.SYNTAX.error(
          Nodes.span(pragma), "expected exactly one item in this pragma");
    }
    return properties.get(0);
  }

  /** The words after a property's name, after its {@code =}, or listed in its brackets. */
  private static List<String> values(PropertyContext property) {
    List<PragmaWordContext> words =
        new ArrayList<>(property.words.subList(1, property.words.size()));
    if (property.setting != null) {
      words.add(property.setting);
    } else if (property.group() != null) {
      for (PropertyContext item : property.group().properties().property()) {
        words.addAll(item.words);
      }
    }
    List<String> values = new ArrayList<>();
    for (PragmaWordContext word : words) {
      values.add(word.STRING_LITERAL() != null ? word.getText() : Nodes.binder(word.start).text());
    }
    return List.copyOf(values);
  }
}
