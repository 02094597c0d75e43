package dev.gavel.frontend.eval;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.source.Span;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reports what goes wrong in an evaluation at a place in the user's source, with the calls and
 * instantiations that led there, and goes on to the module's other parts.
 */
public final class Faults {
  /** Of a longer trail, the two ends are shown. */
  private static final int MOST_LEVELS_SHOWN = 8;

  /** A rule, a method or an instance's arguments, which can fail without harm to the others. */
  private record Part(String description, Span span) {}

  private record Occurrence(String code, Span span, List<Span> trail) {}

  private record Line(String file, int number) {
    static Line of(Span span) {
      return new Line(span.file(), span.line());
    }
  }

  private final Evaluator evaluator;
  private final Diagnostics out;
  private final Diagnostics in;
  private final Set<Occurrence> caught = new HashSet<>();
  private Trail instance = Trail.TOP;
  private @Nullable Part part;
  private @Nullable CompileError first;

  Faults(Evaluator evaluator, Diagnostics out) {
    this.evaluator = evaluator;
    this.out = out;
    this.in = new Diagnostics(found -> out.report(explained(found)));
  }

  /** Takes faults that do not stop the evaluation. */
  Diagnostics diagnostics() {
    return in;
  }

  /** The inlined module that is being built. */
  public Trail instance() {
    return instance;
  }

  public void moveInto(Trail inlinedModule) {
    instance = inlinedModule;
    evaluator.follow(inlinedModule);
  }

  /**
   * Evaluates one part of the module, which is written at {@code span} in {@code owner}. If that
   * fails it reports the fault and returns false, and {@link #requireNone} will throw. Parts do not
   * nest.
   */
  public boolean attempt(String description, Span span, Trail owner, Runnable work) {
    Span outer = evaluator.moveTo(span);
    moveInto(owner.innermostInstance());
    part = new Part(description, span);
    boolean succeeded = true;
    try {
      work.run();
    } catch (CompileError error) {
      if (evaluator.budget().isSpent()) {
        throw error;
      }
      report(error);
      evaluator.unwind();
      succeeded = false;
    }
    part = null;
    moveInto(Trail.TOP);
    evaluator.returnTo(outer);
    return succeeded;
  }

  /** Throws the first fault that has been caught, if there is one. */
  public void requireNone() {
    if (first != null) {
      throw first;
    }
  }

  /**
   * Reports an error that has just been thrown, while the evaluator still knows where it was, and
   * returns the first such error. The rules that a loop makes give the same one only once.
   */
  public CompileError report(CompileError error) {
    if (error.equals(first)) {
      return error;
    }
    Diagnostic found = error.diagnostic();
    List<Span> trail = levelsAround(found.span()).stream().map(Trail::span).toList();
    CompileError earliest = first;
    if (caught.add(new Occurrence(found.code(), found.span(), trail)) || earliest == null) {
      Diagnostic explained = explained(found);
      out.report(explained);
      earliest = earliest == null ? new CompileError(explained) : earliest;
    }
    first = earliest;
    return earliest;
  }

  private Diagnostic explained(Diagnostic found) {
    Diagnostic result = found.span().isInUserSource() ? found : found.withSpan(evaluator.site());
    if (found.severity() == Severity.MESSAGE) {
      return result;
    }
    List<Trail> levels = levelsAround(result.span());
    int hidden = levels.size() - MOST_LEVELS_SHOWN;
    for (int i = 0; i < levels.size(); i++) {
      if (hidden > 1 && i == MOST_LEVELS_SHOWN / 2) {
        result = result.withNote("and so on, through " + hidden + " more");
        i += hidden;
      }
      result = result.withNote(levels.get(i).span(), levels.get(i).describe());
    }
    return part == null || part.span().equals(result.span())
        ? result
        : result.withNote("while elaborating " + part.description());
  }

  /** Shows each line once, and as an instantiation if it is a call as well. */
  private List<Trail> levelsAround(Span place) {
    Map<Line, Trail> levels = new LinkedHashMap<>();
    Trail level = evaluator.trail();
    for (; !level.isInstance(); level = level.outer()) {
      if (!isOwnCall(level.span())) {
        levels.putIfAbsent(Line.of(level.span()), level);
      }
    }
    // The start of a module's body is evaluated before its instance is entered.
    level = instance.isWithin(level) ? instance : level;
    for (; !level.isTop(); level = level.outer()) {
      Trail shown = levels.get(Line.of(level.span()));
      if (shown == null || !shown.isInstance()) {
        levels.remove(Line.of(level.span()));
        levels.put(Line.of(level.span()), level);
      }
    }
    levels.remove(Line.of(place));
    return List.copyOf(levels.values());
  }

  /** Whether it is the elaborator that calls a module or a method here, and not the source. */
  private boolean isOwnCall(Span call) {
    return call.equals(evaluator.options().span()) || (part != null && call.equals(part.span()));
  }
}
