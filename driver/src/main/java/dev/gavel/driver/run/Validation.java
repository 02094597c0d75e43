package dev.gavel.driver.run;

import dev.gavel.driver.build.CompiledModule;
import dev.gavel.verify.flat.FlatDesign;
import dev.gavel.verify.flat.Flatten;
import dev.gavel.verify.flat.Step;
import dev.gavel.verify.tasks.StandardHost;
import dev.gavel.verify.validate.Validator;
import dev.gavel.verify.validate.WrittenModule;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;

/** One run of {@code gavel run --validate}, connected to the console and to files. */
public final class Validation {
  private Validation() {}

  /**
   * Returns false if {@code $fatal} ended the run. Recurses as deep as the design's logic.
   *
   * @param modules children before their parents
   * @throws dev.gavel.ir.diag.CompileError at the first difference
   */
  public static boolean run(
      List<CompiledModule> modules,
      Validator.Settings settings,
      List<String> plusArguments,
      Path directory,
      PrintWriter out,
      PrintWriter err) {
    FlatDesign design = Flatten.run(Hierarchies.of(modules));
    Validator.Summary summary;
    try (StandardHost host = new StandardHost(directory, plusArguments, err::print)) {
      summary =
          new Validator()
              .run(
                  design,
                  written(modules),
                  host,
                  text -> {
                    out.print(text);
                    // This also flushes, so that output appears as it is made.
                    return !out.checkError();
                  },
                  settings);
    }
    err.println("gavel: " + summary.describe());
    Step.Task ending = summary.ending();
    return ending == null || !ending.task().name().equals("$fatal");
  }

  /** The part of each module that the validator may see. */
  public static List<WrittenModule> written(List<CompiledModule> modules) {
    return modules.stream()
        .map(
            module ->
                new WrittenModule(
                    module.scheduled().signature(),
                    module.scheduled().netlist(),
                    module.scheduled().placements(),
                    module.emitted()))
        .toList();
  }
}
