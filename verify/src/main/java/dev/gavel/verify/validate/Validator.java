package dev.gavel.verify.validate;

import dev.gavel.verify.flat.FlatDesign;
import dev.gavel.verify.flat.Step;
import dev.gavel.verify.simulate.Sources;
import dev.gavel.verify.tasks.Host;
import dev.gavel.verilog.elaborate.Unit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Checks that a run of the Verilog is a run of the rules. It recurses as deep as the design's
 * logic. One validator parses each primitive only once, however many designs it is given.
 */
public final class Validator {
  private final Sources sources = new Sources();

  /**
   * How long to run, and with which calls.
   *
   * @param cycles null to run until the design finishes or can change no more
   * @param seed of the random calls of the top module's methods
   */
  public record Settings(@Nullable Long cycles, long seed) {}

  /**
   * What a run with no difference has covered.
   *
   * @param simultaneous the cycles that are no sequence of steps, but that the primitives allow
   * @param idle the rules and methods that never fired
   * @param hidden the state that the Verilog does not hold, since nothing reads it
   * @param ending the task that ended the run, if one did
   */
  public record Summary(
      long cycles,
      long firings,
      long simultaneous,
      List<String> idle,
      List<String> hidden,
      Step.@Nullable Task ending) {
    private static final int MOST_NAMED = 5;

    /** One line for the user. */
    public String describe() {
      return "validated %s and %s with no difference"
              .formatted(count(cycles, "cycle"), count(firings, "firing"))
          + (simultaneous == 0
              ? ""
              : "; " + count(simultaneous, "cycle") + " relied on simultaneous calls")
          + list("never fired", idle)
          + list("not compared", hidden);
    }

    private static String count(long number, String noun) {
      return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static String list(String heading, List<String> names) {
      int others = names.size() - MOST_NAMED;
      String named = String.join(", ", names.stream().limit(MOST_NAMED).toList());
      return names.isEmpty()
          ? ""
          : "; " + heading + ": " + named + (others > 0 ? " and " + others + " more" : "");
    }
  }

  /**
   * Runs a design whose synthesized modules are {@code modules}, and prints its output.
   *
   * @param output takes what is printed, and returns false to stop the run
   * @throws dev.gavel.ir.diag.CompileError at the first difference, or for Verilog that the
   *     simulator does not run
   */
  public Summary run(
      FlatDesign design,
      List<WrittenModule> modules,
      Host host,
      Predicate<String> output,
      Settings settings) {
    Map<String, WrittenModule> byName = new LinkedHashMap<>();
    Map<String, String> texts = new LinkedHashMap<>();
    Map<String, String> primitives = new LinkedHashMap<>();
    for (WrittenModule module : modules) {
      byName.put(module.verilog().name(), module);
      texts.put(module.verilog().name(), module.verilog().text());
      primitives.putAll(module.verilog().primitives());
    }
    Unit top = sources.elaborate(design.name(), texts, primitives);
    return new Lockstep(design, top, byName, host, output, settings.seed).run(settings.cycles);
  }
}
