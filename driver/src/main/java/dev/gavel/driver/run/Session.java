package dev.gavel.driver.run;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.RunFault;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.expr.BitVectors;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Op;
import dev.gavel.ir.expr.Sort;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.flat.Element;
import dev.gavel.verify.flat.FlatDesign;
import dev.gavel.verify.flat.Flatten;
import dev.gavel.verify.flat.Hierarchy;
import dev.gavel.verify.interpret.Machine;
import dev.gavel.verify.interpret.Unspecified;
import dev.gavel.verify.model.Primitive;
import dev.gavel.verify.run.CompilerOrder;
import dev.gavel.verify.run.GivenOrder;
import dev.gavel.verify.run.Ordering;
import dev.gavel.verify.run.Recorder;
import dev.gavel.verify.run.Simulation;
import dev.gavel.verify.run.Trace;
import dev.gavel.verify.run.Transcript;
import dev.gavel.verify.run.Waveform;
import dev.gavel.verify.tasks.StandardHost;
import dev.gavel.verilog.VerilogOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run of the interpreter, connected to the console and to files. */
public final class Session {
  private final Options options;
  private final Machine machine;
  private final Ordering ordering;
  private final PrintWriter out;
  private final List<Recorder> recorders = new ArrayList<>();

  /**
   * What the command line asks for. With no order and no seed, the compiler's schedule is followed.
   *
   * @param order the names of the rules to offer in each cycle
   * @param seed that of a random order
   * @param undefined what becomes of a {@code ?}
   */
  public record Options(
      long cycles,
      List<String> order,
      @Nullable Long seed,
      VerilogOptions.Unspecified undefined,
      boolean isStrict,
      boolean traces,
      @Nullable Path waveform,
      List<String> plusArguments) {}

  private Session(Machine machine, Options options, PrintWriter out) {
    this.options = options;
    this.machine = machine;
    this.out = out;
    if (options.seed() != null) {
      ordering = GivenOrder.random(machine, options.seed());
    } else if (options.order().isEmpty()) {
      ordering = new CompilerOrder(machine, options.isStrict());
    } else {
      ordering = GivenOrder.named(machine, options.order());
    }
    recorders.add(
        options.traces()
            ? new Trace(machine, out::print)
            : new Transcript(machine.design(), out::print));
  }

  /** Recurses as deep as the design's expressions. File names are relative to {@code directory}. */
  public static Simulation.Ending run(
      Hierarchy hierarchy,
      Options options,
      Path directory,
      PrintWriter out,
      PrintWriter err,
      Consumer<Diagnostic> warnings) {
    FlatDesign design = Flatten.run(hierarchy);
    if (options.seed() != null) {
      warnOfWires(design, warnings);
    }
    for (Expr input : design.inputs()) {
      if (input.op() != Op.PARAMETER || input.sort() != Sort.BITS) {
        throw RunFault.TOP_HAS_INPUTS
            .error(design.span(), design.name(), input.name())
            .withNote("run a module that instantiates it");
      }
    }
    try (StandardHost host = new StandardHost(directory, options.plusArguments(), err::print)) {
      Machine machine =
          new Machine(design, asInVerilog(design, options.undefined()), host, options.isStrict());
      Session session = new Session(machine, options, out);
      Path waveform = options.waveform();
      Simulation.Ending ending =
          waveform == null ? session.simulate() : session.record(directory, waveform);
      out.flush();
      session.explain(ending, err);
      return ending;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static void warnOfWires(FlatDesign design, Consumer<Diagnostic> warnings) {
    for (Element element : design.elements()) {
      if (element.primitive().kind() == Primitive.Kind.WIRE) {
        warnings.accept(
            RunFault.ORDER_MATTERS
                .at(Severity.WARNING, element.instance().span(), element.name())
                .withNote(
                    "what is built on wires, as a StmtFSM is, works only in the compiler's order"));
        return;
      }
    }
  }

  /** There a parameter defaults to 0, and state starts with the pattern whatever the flags say. */
  private static Unspecified asInVerilog(FlatDesign design, VerilogOptions.Unspecified undefined) {
    Set<Expr> firstValues = new HashSet<>();
    for (Element element : design.elements()) {
      element.primitive().variables().forEach(variable -> firstValues.add(variable.initial()));
    }
    return node -> {
      if (node.op() == Op.PARAMETER) {
        return BigInteger.ZERO;
      }
      boolean isWritten = node.op() == Op.DONT_CARE && !firstValues.contains(node);
      return switch (isWritten ? undefined : VerilogOptions.Unspecified.ALTERNATING) {
        case ZEROS -> BigInteger.ZERO;
        case ONES -> BitVectors.ones(node.width());
        case ALTERNATING, UNKNOWN, FLOATING -> Unspecified.PATTERN.valueOf(node);
      };
    };
  }

  /** Asking for errors also flushes, so that output appears as it is made. */
  private Simulation.Ending simulate() {
    return Simulation.run(machine, ordering, options.cycles(), recorders, out::checkError);
  }

  /** The file is written as the run goes, so that one that is interrupted leaves its waves. */
  private Simulation.Ending record(Path directory, Path file) {
    try (PrintWriter writer = openWaveform(directory.resolve(file))) {
      Waveform waveform = new Waveform(machine, writer::print);
      recorders.add(waveform);
      Simulation.Ending ending =
          Simulation.run(
              machine,
              ordering,
              options.cycles(),
              recorders,
              () -> out.checkError() || writer.checkError());
      waveform.finish();
      if (writer.checkError()) {
        throw new IOException("writing failed");
      }
      return ending;
    } catch (NoSuchFileException e) {
      throw RunFault.CANNOT_WRITE.error(Span.NONE, file, "its folder does not exist");
    } catch (AccessDeniedException e) {
      throw RunFault.CANNOT_WRITE.error(Span.NONE, file, "permission is denied");
    } catch (IOException e) {
      throw RunFault.CANNOT_WRITE.error(Span.NONE, file, String.valueOf(e.getMessage()));
    }
  }

  /** A forgotten file name must not make the option take, and destroy, a source file. */
  private static PrintWriter openWaveform(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    if (Files.isRegularFile(file)) {
      try (InputStream old = Files.newInputStream(file)) {
        String start = new String(old.readNBytes(64), StandardCharsets.ISO_8859_1).strip();
        if (!start.isEmpty() && !start.startsWith("$")) {
          throw new IOException("it exists, and is not a waveform");
        }
      }
    }
    return new PrintWriter(Files.newBufferedWriter(file));
  }

  private void explain(Simulation.Ending ending, PrintWriter err) {
    String reason =
        switch (ending) {
          case NOTHING_FIRES -> "no rule fires";
          case NOTHING_CHANGES -> "the rules that fire change nothing";
          case FINISHED, FATAL, LIMIT, ABANDONED -> null;
        };
    if (reason != null) {
      err.println("gavel: stopped in cycle " + (machine.cycle() - 1) + ", as " + reason);
    }
  }
}
