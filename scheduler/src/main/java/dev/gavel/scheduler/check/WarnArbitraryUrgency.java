package dev.gavel.scheduler.check;

import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.ScheduleFault;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.rules.Rule;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.PairSet;
import dev.gavel.scheduler.model.Plan;
import java.util.BitSet;
import java.util.List;

/** Warns where one activity blocks another and nothing in the source says which should win. */
public final class WarnArbitraryUrgency {
  private WarnArbitraryUrgency() {}

  public static void run(Plan plan, boolean warnOfMethods, Diagnostics diagnostics) {
    Design design = plan.design();
    PairSet takeTurns = plan.takingTurns();
    PairSet outranked = new PairSet();
    for (int blocked : plan.schedule().urgency()) {
      List<Integer> blockers = plan.schedule().blockersOf(blocked);
      BitSet chained = new BitSet();
      for (int blocker : blockers) {
        chained.or(outranked.secondsOf(blocker));
      }
      outranked.addAll(blocked, chained);
      for (int blocker : blockers) {
        outranked.add(blocked, blocker);
        Activity winner = design.activity(blocker);
        Activity loser = design.activity(blocked);
        if (!chained.get(blocker)
            && !plan.analysis().isUrgencyForced(blocker, blocked)
            && !takeTurns.contains(blocker, blocked)
            && (warnOfMethods || !(winner.isMethod() || loser.isMethod()))) {
          Diagnostic warning =
              ScheduleFault.ARBITRARY_URGENCY.at(Severity.WARNING, loser.span(), winner, loser);
          diagnostics.report(
              withRemedy(
                  plan.analysis().notes().whyApart(warning, blocker, blocked), winner, loser));
        }
      }
    }
  }

  /** Rules of different modules have no common place for the attribute under these names. */
  private static Diagnostic withRemedy(Diagnostic warning, Activity winner, Activity loser) {
    Rule first = winner.rule();
    Rule second = loser.rule();
    if (first == null
        || second == null
        || !first.scope().equals(second.scope())
        || winner.has(Rule.Flag.LIBRARY)
        || loser.has(Rule.Flag.LIBRARY)
        || winner.writtenName().equals(loser.writtenName())) {
      return warning;
    }
    return warning.withNote(
        "to say which wins, write `(* descending_urgency = \"%s, %s\" *)` before a rule of the module"
            .formatted(localName(winner, first), localName(loser, second)));
  }

  private static String localName(Activity activity, Rule rule) {
    String prefix = rule.scope() + "_";
    String name = activity.writtenName();
    return !rule.scope().isEmpty() && name.startsWith(prefix)
        ? name.substring(prefix.length())
        : name;
  }
}
