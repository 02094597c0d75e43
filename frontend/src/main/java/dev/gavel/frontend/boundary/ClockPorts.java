package dev.gavel.frontend.boundary;

import dev.gavel.frontend.symbols.ParameterDecl;
import dev.gavel.frontend.symbols.Pragma;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.rules.ModuleSignature.ClockPort;
import dev.gavel.ir.rules.ModuleSignature.ResetPort;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names the clock and reset ports of a synthesized module, as its attributes ask. */
final class ClockPorts {
  static final String DEFAULT_CLOCK = "default_clock";
  static final String DEFAULT_RESET = "default_reset";
  private static final String NO_CLOCK = "no_clock";
  private static final String NO_RESET = "no_reset";

  private final List<Pragma> pragmas;
  private final Span span;
  private final String clockPrefix;
  private final String gatePrefix;
  private final String resetPrefix;
  private final boolean hasDefaultClock;
  private final boolean hasDefaultReset;
  private final Set<String> gated = new LinkedHashSet<>();
  private final Set<String> clockArguments = new LinkedHashSet<>();
  private final List<ClockPort> clocks = new ArrayList<>();
  private final List<ResetPort> resets = new ArrayList<>();
  private final Set<String> gatesPromisedUnused = new HashSet<>();
  private final Set<String> resetsWithOpenClock = new HashSet<>();
  private final Set<String> clocksNamed = new LinkedHashSet<>();
  private final Set<String> resetsNamed = new LinkedHashSet<>();
  private final ClockFamilies families = new ClockFamilies();

  ClockPorts(List<Pragma> pragmas, String usualResetPrefix, Span span) {
    this.pragmas = pragmas;
    this.span = span;
    clockPrefix = setting("clock_prefix", setting("CLK", "CLK"));
    gatePrefix = setting("gate_prefix", "CLK_GATE");
    resetPrefix = setting("reset_prefix", setting("RST_N", setting("RSTN", usualResetPrefix)));
    hasDefaultClock = !has("no_default_clock");
    hasDefaultReset = !has("no_default_reset");
    for (Pragma pragma : pragmas) {
      if (pragma.name().equals("gate_input_clocks")) {
        gated.addAll(NameList.names(pragma));
      }
    }
    forbidTogether(pragmas, "no_default_clock", "default_clock_osc", "default_clock_gate");
    forbidTogether(pragmas, "no_default_reset", "default_reset");
    forbidTogether(pragmas, "default_clock_gate", "default_gate_inhigh", "default_gate_unused");
    forbidTogether(pragmas, "default_gate_inhigh", "default_gate_unused");
    if (hasDefaultClock) {
      addDefaultClock();
    }
    if (hasDefaultReset) {
      String port = required(setting("default_reset", resetPrefix), "the default reset");
      resets.add(new ResetPort(DEFAULT_RESET, false, port, hasDefaultClock ? DEFAULT_CLOCK : null));
    }
  }

  List<ClockPort> clocks() {
    return clocks;
  }

  List<ResetPort> resets() {
    return resets;
  }

  ClockFamilies families() {
    return families;
  }

  boolean promisesGateUnused(String clock) {
    return gatesPromisedUnused.contains(clock);
  }

  /** Whether an input reset's clock is left to be found from how the module uses it. */
  boolean leavesClockOpen(String reset) {
    return resetsWithOpenClock.contains(reset);
  }

  private void addDefaultClock() {
    if (has("default_gate_unused")) {
      gatesPromisedUnused.add(DEFAULT_CLOCK);
    }
    boolean hasGate =
        has("default_clock_gate")
            || has("gate_default_clock")
            || (wantsGate(DEFAULT_CLOCK)
                && !has("default_gate_inhigh")
                && !has("default_gate_unused"));
    clockArguments.add(DEFAULT_CLOCK);
    clocks.add(
        new ClockPort(
            DEFAULT_CLOCK,
            false,
            required(setting("default_clock_osc", clockPrefix), "the default clock"),
            hasGate
                ? required(setting("default_clock_gate", gatePrefix), "the default gate")
                : null,
            has("default_gate_inhigh")));
  }

  /** Returns the name of the new clock. */
  String addInputClock(ParameterDecl argument, String indices) {
    List<Pragma> own = argument.pragmas();
    forbidTogether(own, "gate", "gate_inhigh", "gate_unused");
    forbidTogether(own, "gate_inhigh", "gate_unused");
    for (String ungated : List.of("gate_inhigh", "gate_unused")) {
      if (gated.contains(argument.name()) && Pragma.find(own, ungated) != null) {
        throw ElaborationFault.CONFLICTING_ATTRIBUTES.error(
            argument.span(), "gate_input_clocks", ungated);
      }
    }
    boolean hasGate =
        Pragma.find(own, "gate") != null
            || (wantsGate(argument.name())
                && Pragma.find(own, "gate_inhigh") == null
                && Pragma.find(own, "gate_unused") == null);
    String name = argument.name() + indices;
    clockArguments.add(argument.name());
    clocks.add(
        new ClockPort(
            name,
            false,
            port(argument, "osc", clockPrefix) + indices,
            hasGate ? port(argument, "gate", gatePrefix) + indices : null,
            Pragma.find(own, "gate_inhigh") != null));
    if (Pragma.find(own, "gate_unused") != null) {
      gatesPromisedUnused.add(name);
    }
    return name;
  }

  /** Returns the name of the new reset. */
  String addInputReset(ParameterDecl argument, String indices) {
    String name = argument.name() + indices;
    String clock = null;
    if (Pragma.find(argument.pragmas(), "clocked_by") == null) {
      resetsWithOpenClock.add(name);
    } else {
      clock = clockOf(argument);
    }
    resets.add(new ResetPort(name, false, port(argument, "reset", resetPrefix) + indices, clock));
    return name;
  }

  /** Adds the ports of the clocks and resets that an interface provides. */
  void addOutputs(Shape provided) {
    for (Shape.Leaf leaf : provided.leaves()) {
      Shape.Place place = leaf.place();
      if (leaf instanceof Shape.Clock) {
        clocks.add(
            new ClockPort(
                place.name(),
                true,
                VerilogNames.join(clockPrefix, place.portStem()),
                VerilogNames.join(gatePrefix, place.portStem())));
      } else if (leaf instanceof Shape.Reset) {
        String port = VerilogNames.join(resetPrefix, place.portStem());
        resets.add(new ResetPort(place.name(), true, port, null));
      }
    }
  }

  /** The name of the clock that an argument belongs to. */
  @Nullable String clockOf(ParameterDecl argument) {
    return owner(argument, "clocked_by", hasDefaultClock ? DEFAULT_CLOCK : NO_CLOCK, clocksNamed);
  }

  /** The name of the reset that an argument belongs to. */
  @Nullable String resetOf(ParameterDecl argument) {
    return owner(argument, "reset_by", hasDefaultReset ? DEFAULT_RESET : NO_RESET, resetsNamed);
  }

  /** Notes the names in an argument's attributes, for {@link #finishInputs} to check. */
  void refer(ParameterDecl argument) {
    clockOf(argument);
    resetOf(argument);
  }

  private static @Nullable String owner(
      ParameterDecl argument, String attribute, String usual, Set<String> named) {
    Pragma pragma = Pragma.find(argument.pragmas(), attribute);
    String name = pragma == null ? usual : String.join(",", NameList.names(pragma));
    if (name.equals(NO_CLOCK) || name.equals(NO_RESET)) {
      return null;
    }
    named.add(name);
    return name;
  }

  /** Checks, once all the arguments are in, that attributes name only what exists. */
  void finishInputs() {
    gated.removeAll(clockArguments);
    requireNone(
        gated, ElaborationFault.UNKNOWN_ATTRIBUTE_NAME, "gate_input_clocks", "an input clock");
    clocks.forEach(clock -> clocksNamed.remove(clock.name()));
    requireNone(clocksNamed, ElaborationFault.UNKNOWN_CLOCK, "clocked_by", "an input clock");
    resets.forEach(reset -> resetsNamed.remove(reset.name()));
    requireNone(resetsNamed, ElaborationFault.UNKNOWN_RESET, "reset_by", "an input reset");
    families.read(pragmas, clocks);
  }

  private void requireNone(
      Set<String> unknown, ElaborationFault fault, String attribute, String expected) {
    if (!unknown.isEmpty()) {
      throw fault.error(span, attribute, unknown.iterator().next(), expected);
    }
  }

  private boolean wantsGate(String clock) {
    return has("gate_all_clocks") || gated.contains(clock);
  }

  private String port(ParameterDecl argument, String attribute, String prefix) {
    String usual = VerilogNames.join(prefix, argument.name());
    return required(
        ShapeReader.setting(argument.pragmas(), attribute, usual),
        "argument `" + argument.name() + "`");
  }

  private String required(String port, String owner) {
    if (port.isEmpty()) {
      throw ElaborationFault.EMPTY_CLOCK_PORT.error(span, owner);
    }
    return port;
  }

  private void forbidTogether(List<Pragma> given, String attribute, String... others) {
    for (String other : others) {
      Pragma rival = Pragma.find(given, other);
      if (Pragma.find(given, attribute) != null && rival != null) {
        throw ElaborationFault.CONFLICTING_ATTRIBUTES.error(
            rival.span().or(span), attribute, other);
      }
    }
  }

  private boolean has(String attribute) {
    return Pragma.find(pragmas, attribute) != null;
  }

  private String setting(String attribute, String usual) {
    return ShapeReader.setting(pragmas, attribute, usual);
  }
}
