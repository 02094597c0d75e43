package dev.gavel.ir.rules;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that a parent knows about a Verilog module, whether imported or synthesized. Plain data: it
 * is stored with the compiled package.
 *
 * @param inputs input ports that belong to no method, clock or reset: the module's arguments
 * @param paths the combinational paths from input ports to output ports
 * @param notIdempotent the methods of which two identical calls are not the same as one
 * @param provedReady the methods whose ready port is constantly 1, so that callers need not read it
 */
public record ModuleSignature(
    String name,
    Origin origin,
    List<Parameter> parameters,
    List<Input> inputs,
    List<ClockPort> clocks,
    List<ResetPort> resets,
    List<MethodSignature> methods,
    ConflictTable conflicts,
    List<Path> paths,
    Set<String> provedReady,
    List<InoutPort> inouts,
    List<ClockRelation> clockRelations,
    Set<String> notIdempotent) {

  /** Where a module's Verilog comes from. */
  public enum Origin {
    /** Imported by the standard library, so Gavel supplies or inlines it. */
    LIBRARY,
    /** Imported by the user. */
    IMPORTED,
    /** Compiled from Bluespec. */
    SYNTHESIZED
  }

  /** A module argument, with the names of its clock and reset if it has them. */
  public record Input(Port port, @Nullable String clock, @Nullable String reset) {}

  /**
   * A named clock; each port is null if the Verilog module lacks it. Inputs come before outputs.
   *
   * @param isUngated of an input, that the module takes its gate to be high; of an output, that its
   *     gate is always high
   */
  public record ClockPort(
      String name,
      boolean isOutput,
      @Nullable String oscillator,
      @Nullable String gate,
      boolean isUngated) {
    public ClockPort(
        String name, boolean isOutput, @Nullable String oscillator, @Nullable String gate) {
      this(name, isOutput, oscillator, gate, false);
    }
  }

  /**
   * Two clocks of one family. Between inputs it is a demand on the parent, and otherwise a fact.
   *
   * @param isAncestry whether the second is, moreover, a gated version of the first
   */
  public record ClockRelation(String first, String second, boolean isAncestry) {}

  /** A bidirectional port: an argument, or if {@code isProvided} a member of the interface. */
  public record InoutPort(
      String name, boolean isProvided, Port port, @Nullable String clock, @Nullable String reset) {}

  /** A named reset; the port is null if the Verilog module lacks it. */
  public record ResetPort(
      String name, boolean isOutput, @Nullable String port, @Nullable String clock) {}

  /** A combinational path between two ports, by their names. */
  public record Path(String input, String output) {}

  public MethodSignature method(String methodName) {
    for (MethodSignature method : methods) {
      if (method.name().equals(methodName)) {
        return method;
      }
    }
    throw new IllegalArgumentException(name + " has no method " + methodName);
  }

  /** Adds all that scheduling the module has found. */
  public ModuleSignature scheduled(
      ConflictTable table, List<Path> found, Set<String> proved, Set<String> marked) {
    return new ModuleSignature(
        name,
        origin,
        parameters,
        inputs,
        clocks,
        resets,
        methods,
        table,
        found,
        proved,
        inouts,
        clockRelations,
        marked);
  }
}
