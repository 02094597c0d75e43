package dev.gavel.driver.build;

import dev.gavel.driver.packages.PackageFile;
import dev.gavel.frontend.boundary.Boundary;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.DriverFault;
import dev.gavel.ir.rules.ModuleSignature;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Compiles and writes the synthesized modules of one package, side by side. A parent learns of a
 * child only as it elaborates, and then waits for it.
 */
final class ModuleGenerator {
  private final ModuleCompiler compiler;
  private final Path source;
  private final Map<String, PackageFile> imported;
  private final WrittenFiles written;
  private final Workers workers;
  private final Map<String, Part> parts = new LinkedHashMap<>();
  private final Map<Part, Workers.Job<Optional<ModuleSignature>>> jobs = new ConcurrentHashMap<>();
  private final Map<Part, Part> lastAwaited = new HashMap<>();

  /** One module's share of the work, with what it says and writes. */
  private static final class Part {
    final Boundary boundary;
    final HeldMessages messages = new HeldMessages();
    final WrittenFiles written;

    Part(Boundary boundary, WrittenFiles written) {
      this.boundary = boundary;
      this.written = written;
    }
  }

  ModuleGenerator(
      ModuleCompiler compiler,
      Path source,
      Map<String, PackageFile> imported,
      WrittenFiles written,
      Workers workers) {
    this.compiler = compiler;
    this.source = source;
    this.imported = imported;
    this.written = written;
    this.workers = workers;
  }

  /** Returns the signatures by definition. */
  Map<String, ModuleSignature> generate(List<Boundary> boundaries, BuildListener listener) {
    for (Boundary boundary : boundaries) {
      parts.put(boundary.definition().name(), new Part(boundary, written.empty()));
    }
    parts.values().forEach(this::start);
    Map<String, ModuleSignature> signatures = new LinkedHashMap<>();
    parts.forEach(
        (definition, part) -> {
          part.messages.releaseTo(listener);
          start(part).await().ifPresent(signature -> signatures.put(definition, signature));
          written.addAll(part.written);
        });
    if (signatures.size() < parts.size()) {
      throw new Reporter.Failed();
    }
    return signatures;
  }

  private Workers.Job<Optional<ModuleSignature>> start(Part part) {
    return jobs.computeIfAbsent(part, key -> workers.start(() -> synthesize(key)));
  }

  /** Returns nothing if the module or one of its children has an error. */
  private Optional<ModuleSignature> synthesize(Part part) {
    ModuleWriter writer =
        new ModuleWriter(
            compiler.options().layout(),
            compiler.generation(),
            source,
            part.written,
            part.messages);
    try {
      CompiledModule module =
          compiler.compile(part.boundary, child -> childSignature(part, child), part.messages);
      writer.write(module.scheduled(), module.emitted());
      return Optional.of(module.scheduled().signature());
    } catch (CompileError e) {
      part.messages.diagnostic(e.diagnostic());
    } catch (Reporter.Failed reported) {
      // Its errors are among its messages, or its child's.
    }
    writer.discard(part.boundary.moduleName());
    return Optional.empty();
  }

  /** Returns null for a definition that is inlined where it is used. */
  private @Nullable ModuleSignature childSignature(Part parent, QualifiedName name) {
    PackageFile other = imported.get(name.packageName());
    if (other != null) {
      return other.content().signatures().get(name.name());
    }
    Part child = parts.get(name.name());
    if (child == null) {
      return null;
    }
    noteWait(parent, child);
    return start(child).await().orElseThrow(Reporter.Failed::new);
  }

  /** Of modules that contain each other, the first in the source is named, whichever ran first. */
  private synchronized void noteWait(Part parent, Part child) {
    List<Part> chain = new ArrayList<>();
    for (Part next = child; next != null; next = lastAwaited.get(next)) {
      chain.add(next);
      if (next == parent) {
        lastAwaited.remove(parent);
        Boundary first =
            parts.values().stream().filter(chain::contains).findFirst().orElseThrow().boundary;
        throw DriverFault.SYNTHESIS_CYCLE.error(first.span(), first.definition().name());
      }
    }
    lastAwaited.put(parent, child);
  }
}
