package dev.gavel.frontend.preprocess;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Expands the directives of one file and drops its comments. */
public final class Preprocessor {

  /** An open {@code `ifdef}. */
  private static final class Conditional {

    final Span opened;
    boolean active;
    boolean decided;
    boolean sawElse;

    Conditional(Span opened, boolean skipped) {
      this.opened = opened;
      this.decided = skipped;
    }

    void enterBranch(boolean holds) {
      active = holds && !decided;
      decided |= holds;
    }
  }

  private final SourceLoader files;
  private final Map<String, Macro> macros = new HashMap<>();
  private final Deque<Conditional> conditionals = new ArrayDeque<>();

  private final ExpandedText out = new ExpandedText();
  private final Set<String> setBySource = new HashSet<>();
  private final Set<String> consulted = new TreeSet<>();
  private final ExpansionBudget budget;

  /**
   * The text of a file.
   *
   * @param macrosConsulted the names looked up while the command line could still decide them
   * @param macrosDefined the names of those in force at the end
   */
  public record Result(
      ExpandedText text,
      Set<String> macrosConsulted,
      List<String> macrosDefined,
      GuessedLines guessedLines) {}

  private Preprocessor(ReaderOptions options) {
    files = new SourceLoader(options);
    budget = new ExpansionBudget(options.limits());
    predefine("bluespec", "");
    predefine("BLUESPEC", "");
    options.macros().forEach(this::predefine);
  }

  private void predefine(String name, String text) {
    macros.put(name, Macro.predefined(name, text));
  }

  /** Preprocesses {@code file}, throwing {@code CompileError} at the first fault. */
  public static Result run(Path file, ReaderOptions options, Diagnostics diagnostics) {
    Preprocessor preprocessor = new Preprocessor(options);
    Cursor in = preprocessor.files.open(file, Span.NONE);
    preprocessor.scan(in);

    preprocessor.out.append("", in.span(0));
    for (Conditional open : preprocessor.conditionals) {
      diagnostics.warning(SyntaxFault.OPEN_CONDITIONAL, open.opened);
    }
    return new Result(
        preprocessor.out,
        Collections.unmodifiableSet(preprocessor.consulted),
        preprocessor.macros.keySet().stream().sorted().toList(),
        preprocessor.files.guessedLines());
  }

  private boolean isActive() {
    Conditional innermost = conditionals.peek();
    return innermost == null || innermost.active;
  }

  private void scan(Cursor in) {
    while (in.peek() != Cursor.END) {
      Span at = in.span(1);
      if (in.skipComment() || in.skipLineMarker()) {
        out.append(" ", at);
      } else if (in.skip("`")) {
        backtick(in, at);
      } else {
        int start = in.offset();
        skipPlainText(in);
        if (isActive()) {
          in.copyTo(out, start, at);
        }
      }
    }
  }

  /** Moves to the next line, comment or backtick, or past a tab. */
  private static void skipPlainText(Cursor in) {
    for (int c = in.peek(); c != Cursor.END && c != '`'; c = in.peek()) {
      if (c == '"') {
        in.skipStringLiteral();
      } else if (in.atComment() || in.next() == '\n' || c == '\t') {
        return;
      }
    }
  }

  private void backtick(Cursor in, Span tick) {
    if (in.isExpansion() && escape(in, tick)) {
      return;
    }
    String name = in.word();
    Span at = tick.part(0, name.length() + 1);
    if (conditional(in, name, at) || !isActive()) {
      return;
    }
    switch (name) {
      case "" -> throw SyntaxFault.MISSING_MACRO_NAME.error(at, "`");
      case "define" -> define(in, at);
      case "undef" -> macros.remove(macroName(in, name, at));
      case "resetall" -> macros.clear();
      case "include" -> include(in, at);
      case "line" -> LineDirective.apply(in, at);
      default -> {
        budget.enterMacro(at);
        scan(expansion(in, name, at));
        budget.leaveMacro();
      }
    }
  }

  /** Handles what follows a backtick that quotes text in a macro's body. */
  private boolean escape(Cursor in, Span at) {
    String replacement;
    if (in.skip("\"")) {
      replacement = "\"";
    } else if (in.skip("\\`\"")) {
      replacement = "\\\"";
    } else {
      return false;
    }
    if (isActive()) {
      out.append(replacement, at);
    }
    return true;
  }

  private boolean conditional(Cursor in, String directive, Span at) {
    switch (directive) {
      case "ifdef", "ifndef" -> {
        boolean skipped = !isActive();
        boolean defined = !skipped && lookUp(macroName(in, directive, at)) != null;
        Conditional opened = new Conditional(at, skipped);
        opened.enterBranch(defined == directive.equals("ifdef"));
        conditionals.push(opened);
      }
      case "elsif", "else", "endif" -> {
        Conditional open = conditionals.peek();
        if (open == null || (open.sawElse && !directive.equals("endif"))) {
          throw SyntaxFault.UNMATCHED_DIRECTIVE.error(at, directive);
        }
        if (directive.equals("endif")) {
          conditionals.pop();
        } else {
          open.sawElse = directive.equals("else");
          open.enterBranch(open.sawElse || lookUp(macroName(in, directive, at)) != null);
        }
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private static String macroName(Cursor in, String directive, Span at) {
    in.skipWhitespace();
    String name = in.word();
    if (name.isEmpty()) {
      throw SyntaxFault.MISSING_MACRO_NAME.error(at, "`" + directive);
    }
    return name;
  }

  private void define(Cursor in, Span at) {
    String name = macroName(in, "define", at);
    boolean reserved =
        switch (name) {
          case "define", "undef", "resetall", "include", "line" -> true;
          case "ifdef", "ifndef", "elsif", "else", "endif" -> true;
          default -> Character.isDigit(name.charAt(0));
        };
    if (reserved) {
      throw SyntaxFault.BAD_MACRO_NAME.error(at, name);
    }
    macros.put(name, Macro.read(name, in));
    setBySource.add(name);
  }

  private @Nullable Macro lookUp(String name) {
    if (!setBySource.contains(name)) {
      consulted.add(name);
    }
    return macros.get(name);
  }

  private Cursor expansion(Cursor in, String name, Span at) {
    Macro macro = lookUp(name);
    if (macro == null) {
      throw SyntaxFault.UNDEFINED_MACRO.error(at, name).suggesting(name, macros.keySet());
    }
    return in.expand(macro.apply(in, at, budget));
  }

  private void include(Cursor in, Span at) {
    Cursor file = files.openInclude(includeName(in, at), in.path, at);
    budget.enterInclude(at);
    budget.spend(file.text.length(), 1, at);
    scan(file);
    budget.leaveInclude();
    out.append("\n", at);
  }

  private String includeName(Cursor in, Span at) {
    in.skipWhitespace();
    String close = in.skip("<") ? ">" : in.skip("\"") ? "\"" : in.skip("`\"") ? "`\"" : null;
    if (close == null) {
      if (!in.skip("`")) {
        throw SyntaxFault.BAD_INCLUDE.error(at);
      } else if (!in.atWord()) {
        throw SyntaxFault.MISSING_MACRO_NAME.error(at, "`");
      }
      budget.enterMacro(at);
      String name = includeName(expansion(in, in.word(), at), at);
      budget.leaveMacro();
      return name;
    }
    StringBuilder name = new StringBuilder();
    while (!in.skip(close)) {
      if (in.atLineEnd()) {
        throw SyntaxFault.BAD_INCLUDE.error(at);
      }
      name.append(in.next());
    }
    return name.toString();
  }
}
