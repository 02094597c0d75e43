package dev.gavel.driver.build;

import dev.gavel.driver.store.Digests;
import dev.gavel.frontend.declare.CheckOptions;
import dev.gavel.frontend.elaborate.ElaborationOptions;
import dev.gavel.scheduler.SchedulerOptions;
import dev.gavel.verilog.VerilogOptions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Everything that steers a build.
 *
 * @param update whether imports that are out of date are compiled too
 * @param generation null to check without generating Verilog
 */
public record BuildOptions(
    Layout layout,
    boolean update,
    Map<String, String> macros,
    CheckOptions check,
    @Nullable Generation generation,
    WarningPolicy warnings,
    Set<Stage> dumps) {

  /**
   * How Verilog is generated.
   *
   * @param modules the modules of the named file to synthesize besides those that it marks
   */
  public record Generation(
      List<String> modules,
      ElaborationOptions elaboration,
      SchedulerOptions scheduler,
      VerilogOptions verilog,
      boolean showSchedule) {}

  long checkDigest() {
    return Digests.of(new TreeMap<>(macros) + " " + check + " " + warnings.promoted());
  }

  long generateDigest() {
    if (generation == null) {
      return 0;
    }
    return Digests.of(
        List.of(
                generation.elaboration(),
                generation.scheduler(),
                generation.verilog(),
                generation.showSchedule(),
                String.valueOf(layout.verilogFolder()),
                String.valueOf(layout.infoFolder()))
            .toString());
  }
}
