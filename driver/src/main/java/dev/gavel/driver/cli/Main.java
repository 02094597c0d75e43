package dev.gavel.driver.cli;

import dev.gavel.driver.build.DeepStack;
import dev.gavel.driver.console.Console;
import dev.gavel.ir.diag.CompileError;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The {@code gavel} command. */
public final class Main {
  private static final String VERSION = "0.1.0";

  private Main() {}

  public static void main(String[] words) {
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    System.exit(run(List.of(words), Path.of("").toAbsolutePath(), System.getenv(), out, err));
  }

  /** Runs one command and returns its exit status. Several may run at once in one JVM. */
  public static int run(
      List<String> words,
      Path workingDirectory,
      Map<String, String> environment,
      PrintWriter out,
      PrintWriter err) {
    try {
      return DeepStack.call(() -> dispatch(Arguments.parse(words), workingDirectory, out, err));
    } catch (UsageError | InvalidPathException e) {
      err.println("gavel: " + e.getMessage());
      err.println("Try `gavel --help`.");
      return ExitStatus.WRONG_CALL;
    } catch (RuntimeException e) {
      err.println("gavel: internal error: " + (e.getMessage() == null ? e : e.getMessage()));
      err.println("This is a fault in Gavel. GAVEL_TRACE=1 shows where; please report it.");
      if (environment.containsKey("GAVEL_TRACE")) {
        e.printStackTrace(err);
      }
      return ExitStatus.INTERNAL_ERROR;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int dispatch(
      Arguments arguments, Path workingDirectory, PrintWriter out, PrintWriter err) {
    if (arguments.has(Flag.HELP)) {
      arguments.printHelp(out);
      return ExitStatus.SUCCESS;
    }
    String top = arguments.last(Flag.TOP);
    if (arguments.has(Flag.VERSION)) {
      out.println("Gavel " + VERSION);
      if (top == null && arguments.files().isEmpty()) {
        return ExitStatus.SUCCESS;
      }
    }
    Console console = new Console(out, err, workingDirectory, arguments.has(Flag.QUIET));
    if (top == null) {
      boolean compiled = CompileCommand.run(arguments, workingDirectory, console);
      return compiled ? ExitStatus.SUCCESS : ExitStatus.DESIGN_FAULT;
    }
    try {
      LinkCommand.run(top, arguments, workingDirectory, console);
      return ExitStatus.SUCCESS;
    } catch (CompileError e) {
      console.diagnostic(e.diagnostic());
      return ExitStatus.DESIGN_FAULT;
    }
  }
}
