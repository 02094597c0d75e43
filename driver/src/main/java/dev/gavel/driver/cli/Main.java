package dev.gavel.driver.cli;

import dev.gavel.driver.build.DeepStack;
import dev.gavel.driver.console.Console;
import dev.gavel.driver.console.DiagnosticStyle;
import dev.gavel.driver.console.ProgressLine;
import dev.gavel.driver.library.Library;
import dev.gavel.driver.manual.HelpText;
import dev.gavel.driver.manual.Manual;
import dev.gavel.ir.diag.CompileError;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The {@code gavel} command. */
public final class Main {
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
      Invocation invocation =
          new Invocation(workingDirectory, environment, out, err, DiagnosticStyle.PLAIN);
      return DeepStack.call(() -> dispatch(words, invocation));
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

  private static int dispatch(List<String> words, Invocation invocation) {
    if (words.isEmpty() || words.get(0).equals("help")) {
      return help(words, invocation);
    }
    Subcommand subcommand = Subcommand.named(words.get(0));
    return subcommand == null
        ? compileOrLink(words, invocation)
        : subcommand.execute(words.subList(1, words.size()), invocation);
  }

  /** Takes {@code help run} for {@code run --help}. With no words at all, the call is wrong. */
  private static int help(List<String> words, Invocation invocation) {
    Subcommand subject = words.size() < 2 ? null : Subcommand.named(words.get(1));
    if (subject != null) {
      return subject.execute(List.of("--help"), invocation);
    }
    (words.isEmpty() ? invocation.err() : invocation.out())
        .print(HelpText.brief(Manuals.current()));
    return words.isEmpty() ? ExitStatus.WRONG_CALL : ExitStatus.SUCCESS;
  }

  private static int compileOrLink(List<String> words, Invocation invocation) {
    Arguments arguments =
        Arguments.parse(words, invocation.workingDirectory(), invocation.environment());
    PrintWriter out = invocation.out();
    PrintWriter err = invocation.err();
    if (arguments.has(Flag.HELP) || arguments.has(Flag.HELP_ALL)) {
      Manual manual = Manuals.current();
      out.print(arguments.has(Flag.HELP_ALL) ? HelpText.full(manual) : HelpText.brief(manual));
      return ExitStatus.SUCCESS;
    }
    boolean describes = describeSelf(arguments, out);
    String top = arguments.last(Flag.TOP);
    if (describes && top == null && arguments.files().isEmpty()) {
      return ExitStatus.SUCCESS;
    }
    boolean quiet =
        arguments.overrides(Flag.QUIET, Flag.VERBOSE) || !arguments.isOn(Flag.SHOW_COMPILES, true);
    DiagnosticStyle style =
        invocation.styled(arguments.last(Flag.COLOR), arguments.last(Flag.DIAGNOSTICS)).style();
    Console console = new Console(out, err, arguments.workingDirectory(), quiet).styled(style);
    boolean isWatched = !quiet && ConsoleFlags.isTerminal(invocation.environment());
    try {
      if (top != null) {
        LinkCommand.run(top, arguments, console);
        return ExitStatus.SUCCESS;
      }
      try (ProgressLine line = isWatched ? ProgressLine.start(console, err) : null) {
        boolean compiled = CompileCommand.run(arguments, line == null ? console : line);
        return compiled ? ExitStatus.SUCCESS : ExitStatus.DESIGN_FAULT;
      }
    } catch (CompileError e) {
      console.diagnostic(e.diagnostic());
      return ExitStatus.DESIGN_FAULT;
    }
  }

  /** Prints the version or the flags, and returns whether either was asked for. */
  private static boolean describeSelf(Arguments arguments, PrintWriter out) {
    boolean version = arguments.has(Flag.VERSION) || arguments.overrides(Flag.VERBOSE, Flag.QUIET);
    if (version) {
      out.println("Gavel " + Library.RELEASE);
    }
    if (arguments.has(Flag.PRINT_FLAGS)) {
      out.println("Flags: " + String.join(" ", arguments.words()));
    }
    return version || arguments.has(Flag.PRINT_FLAGS);
  }
}
