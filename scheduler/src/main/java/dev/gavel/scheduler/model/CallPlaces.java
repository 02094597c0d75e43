package dev.gavel.scheduler.model;

import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.source.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;

/** Finds where in the user's source an activity calls a method. */
public final class CallPlaces {
  private final Design design;
  private final Usage usage;

  /** The lines on which activities start, by file. */
  private final Map<String, TreeSet<Integer>> starts = new HashMap<>();

  public CallPlaces(Design design, Usage usage) {
    this.design = design;
    this.usage = usage;
  }

  /** The place of the first such call, or failing that of the activity. */
  public Span of(int activity, MethodRef method) {
    for (Use use : usage.effects(activity).uses()) {
      if (use.method().equals(method)) {
        return of(activity, use);
      }
    }
    return design.activity(activity).span();
  }

  /** The place of one call, or failing that of the activity. */
  public Span of(int activity, Use use) {
    Span whole = design.activity(activity).span();
    if (use.value() == null) {
      return use.span().isInUserSource() ? use.span() : whole;
    }
    MethodRef written =
        new MethodRef(use.method().instance(), Stages.originalMethod(use.method().method()));
    List<Span> places = design.exprs().callSites().of(written);
    // Reads are shared between activities: this one's lie between its start and the next one's.
    Span first = null;
    int end = nextStart(whole);
    for (Span place : places) {
      boolean isInside =
          place.file().equals(whole.file()) && place.line() >= whole.line() && place.line() < end;
      if (isInside && (first == null || place.line() < first.line())) {
        first = place;
      }
    }
    return first != null ? first : places.size() == 1 ? places.get(0) : whole;
  }

  /** The next line of its file on which an activity starts, after an activity's own place. */
  public int nextStart(Span start) {
    if (starts.isEmpty()) {
      for (Activity activity : design.activities()) {
        starts
            .computeIfAbsent(activity.span().file(), file -> new TreeSet<>())
            .add(activity.span().line());
      }
    }
    Integer next = Objects.requireNonNull(starts.get(start.file())).higher(start.line());
    return next == null ? Integer.MAX_VALUE : next;
  }
}
