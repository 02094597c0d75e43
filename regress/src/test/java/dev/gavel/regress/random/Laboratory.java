package dev.gavel.regress.random;

import dev.gavel.driver.build.BuildListener;
import dev.gavel.driver.build.CompiledModule;
import dev.gavel.driver.build.Generation;
import dev.gavel.driver.build.SourceDesign;
import dev.gavel.driver.cli.InMemory;
import dev.gavel.driver.library.Library;
import dev.gavel.driver.run.Hierarchies;
import dev.gavel.driver.run.Validation;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Severity;
import dev.gavel.verify.flat.Flatten;
import dev.gavel.verify.tasks.StandardHost;
import dev.gavel.verify.validate.Validator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Compiles and validates random designs in this JVM. Its methods need a deep stack. */
final class Laboratory {
  static final long CYCLES = 40;

  /** The errors by which the scheduler may rightly refuse a design that has no type error. */
  private static final Set<String> REFUSALS =
      Set.of(
          "G0002", "G0004", "G0005", "G0030", "G0032", "G0033", "G0034", "G0035", "G0040", "G0041",
          "G0095", "X0601", "X0604", "X0606", "X0801", "X0802", "X0803");

  private final Path folder;
  private final Library library = Library.installed();
  private final Validator validator = new Validator();

  /** A design as the compiler has made it, children first. */
  record Compiled(Generation settings, List<CompiledModule> modules) {}

  /** What became of a design. */
  sealed interface Verdict {}

  /** The Verilog and the rules agree. */
  record Agrees(Compiled design, String output, Validator.Summary summary) implements Verdict {}

  /** The scheduler has a right not to compile it. */
  record Refused(String code) implements Verdict {}

  /** {@code kind} is a diagnostic's code or an exception's class, and stays as a design shrinks. */
  record Fails(String kind, String message) implements Verdict {}

  Laboratory(Path folder) {
    this.folder = folder;
  }

  Verdict examine(RandomDesign design) {
    return examine(design, this::validate);
  }

  /** Hands the design to {@code check} if it compiles. */
  Verdict examine(RandomDesign design, Function<Compiled, Verdict> check) {
    Path file = folder.resolve(design.name() + ".bsv");
    List<String> flags = new ArrayList<>(List.of("-j", "1"));
    flags.addAll(design.flags());
    Errors errors = new Errors();
    try {
      Files.writeString(file, design.source().text());
      InMemory command = InMemory.of(file, flags);
      SourceDesign source = command.load(library, errors);
      Files.delete(file);
      List<CompiledModule> modules =
          source == null ? null : source.compile(source.find(design.top()));
      if (modules != null) {
        return check.apply(new Compiled(command.options().generation(), modules));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (RuntimeException crash) {
      return new Fails(crash.getClass().getSimpleName(), crash + " at " + crash.getStackTrace()[0]);
    }
    Diagnostic first = errors.found.get(0);
    return REFUSALS.contains(first.code()) ? new Refused(first.code()) : failure(first);
  }

  Verdict validate(Compiled design) {
    StringBuilder output = new StringBuilder();
    try (StandardHost host = new StandardHost(folder, List.of(), output::append)) {
      Validator.Summary summary =
          validator.run(
              Flatten.run(Hierarchies.of(design.modules)),
              Validation.written(design.modules),
              host,
              text -> output.append(text) != null,
              new Validator.Settings(CYCLES, 0));
      return new Agrees(design, output.toString(), summary);
    } catch (CompileError difference) {
      return failure(difference.diagnostic());
    }
  }

  private static Fails failure(Diagnostic diagnostic) {
    StringBuilder message = new StringBuilder(diagnostic.span() + ": " + diagnostic.message());
    diagnostic.notes().forEach(note -> message.append("; ").append(note.message()));
    return new Fails(diagnostic.code(), message.toString());
  }

  /** The smallest design that this finds for which {@code check} fails in the same way. */
  RandomDesign shrink(RandomDesign design, Fails failure, Function<Compiled, Verdict> check) {
    return Shrinker.shrink(
        design,
        smaller ->
            examine(smaller, check) instanceof Fails again && again.kind.equals(failure.kind));
  }

  private static final class Errors implements BuildListener {
    final List<Diagnostic> found = new ArrayList<>();

    @Override
    public void diagnostic(Diagnostic diagnostic) {
      if (diagnostic.severity() == Severity.ERROR) {
        found.add(diagnostic);
      }
    }

    @Override
    public void progress(String line) {}

    @Override
    public void output(String text) {}
  }
}
