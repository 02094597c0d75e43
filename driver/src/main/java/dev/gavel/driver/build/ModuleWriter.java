package dev.gavel.driver.build;

import dev.gavel.driver.build.Generation.Extra;
import dev.gavel.driver.console.SourceLines;
import dev.gavel.driver.report.ReportPage;
import dev.gavel.driver.store.OutputFiles;
import dev.gavel.driver.store.ScratchFolder;
import dev.gavel.ir.diag.DriverFault;
import dev.gavel.ir.source.Span;
import dev.gavel.scheduler.ScheduledModule;
import dev.gavel.verilog.EmittedModule;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a module's Verilog, the primitives that it needs, and the reports asked for. */
record ModuleWriter(
    Layout layout,
    Generation generation,
    Path source,
    WrittenFiles written,
    BuildListener listener) {

  void write(ScheduledModule scheduled, EmittedModule emitted) {
    String name = emitted.name();
    writeReports(scheduled, emitted);
    String text = HeaderComments.of(scheduled.signature(), generation.extras()) + emitted.text();
    if (generation.forSimulation() || wants(Extra.ELABORATED_MODULE)) {
      Path file = Layout.output(layout.packageFolder(), source, name + ElaboratedModules.EXTENSION);
      written.write(file, bytes(ElaboratedModules.wrap(text, generation.forSimulation())));
    }
    Path file = mainFile(name);
    if (!generation.forSimulation()) {
      for (Map.Entry<String, String> primitive : emitted.primitives().entrySet()) {
        Path copy = mainFile(primitive.getKey());
        if (PrimitiveFiles.mayWrite(layout.resolve(copy))) {
          written.write(copy, bytes(primitive.getValue()));
        }
      }
      written.write(file, filtered(name, bytes(text)));
    }
    written.noteModule(name, file, emitted.instantiated());
    listener.progress("wrote " + file);
  }

  /** Removes the earlier output of a module that has failed to compile. */
  void discard(String module) {
    OutputFiles.delete(layout.resolve(mainFile(module)));
    if (wants(Extra.REPORT)) {
      OutputFiles.delete(
          layout.resolve(Layout.output(layout.infoFolder(), source, module + ".html")));
    }
  }

  private Path mainFile(String module) {
    return generation.forSimulation()
        ? Layout.output(layout.packageFolder(), source, module + ElaboratedModules.EXTENSION)
        : Layout.output(layout.verilogFolder(), source, module + ".v");
  }

  private void writeReports(ScheduledModule scheduled, EmittedModule emitted) {
    if (wants(Extra.REPORT)) {
      String page = ReportPage.of(scheduled, new SourceLines(layout.workingDirectory()));
      writeReport(layout.infoFolder(), emitted.name() + ".html", page);
    }
    if (wants(Extra.SCHEDULE)) {
      writeReport(layout.infoFolder(), emitted.name() + ".sched", scheduled.report().get());
    }
    if (wants(Extra.SCHEDULE_GRAPHS)) {
      scheduled
          .graphs()
          .forEach(
              (graph, text) ->
                  writeReport(layout.infoFolder(), emitted.name() + "_" + graph + ".dot", text));
    }
    List<String> pairs = generation.ruleRelations();
    for (int i = 0; i < pairs.size(); i += 2) {
      listener.output(scheduled.relations(pairs.get(i), pairs.get(i + 1)));
    }
    if (wants(Extra.MODULE_USE)) {
      StringBuilder lines = new StringBuilder();
      emitted.instantiated().forEach(module -> lines.append(module).append('\n'));
      writeReport(layout.verilogFolder(), emitted.name() + ".use", lines.toString());
    }
  }

  private void writeReport(@Nullable Path folder, String fileName, String text) {
    Path file = Layout.output(folder, source, fileName);
    written.write(file, bytes(text));
    listener.progress("wrote " + file);
  }

  /** Filters work on a copy, so that no half-filtered file is ever in the output folder. */
  private byte[] filtered(String module, byte[] verilog) {
    if (generation.filters().isEmpty()) {
      return verilog;
    }
    try (ScratchFolder scratch = ScratchFolder.create()) {
      Path copy = scratch.path().resolve(module + ".v");
      OutputFiles.write(copy, verilog);
      for (String filter : generation.filters()) {
        List<String> command = List.of("sh", "-c", filter + " \"$1\"", "sh", copy.toString());
        byte[] said = Shell.run("the filter `" + filter + "`", command, layout.workingDirectory());
        listener.output(new String(said, StandardCharsets.UTF_8));
      }
      return Files.readAllBytes(copy);
    } catch (IOException e) {
      throw DriverFault.CANNOT_READ.error(Span.NONE, module + ".v", OutputFiles.reason(e));
    }
  }

  private boolean wants(Extra extra) {
    return generation.extras().contains(extra);
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
