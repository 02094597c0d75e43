package dev.gavel.scheduler.rate;

import dev.gavel.ir.diag.Diagnostics;
import dev.gavel.ir.diag.ResourceFault;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.rules.Request;
import dev.gavel.ir.rules.Rule;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Arbiter;
import dev.gavel.scheduler.model.Plan;
import dev.gavel.scheduler.pipelined.PipelinedUnits;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Climbs toward a module's rate targets. Each step tries adding an arbiter, a copy of a rule or a
 * copy of a pipelined unit, fits the shares to that, and keeps the best of them.
 */
public final class MeetTargets {
  /** Schedules variants of the module. */
  public interface Planner {
    /** Returns null if the variant is not a legal design. Nothing is reported. */
    @Nullable Plan tryPlan(RuleModule module, Set<String> copiedUnits);
  }

  /**
   * What the search has settled on.
   *
   * @param module with its arbiters, shares and copies as attributes
   * @param report for the schedule report
   */
  public record Outcome(RuleModule module, Set<String> copiedUnits, String report) {}

  /** A prediction further than this fraction from its target earns a warning. */
  private static final double TOLERANCE = 0.1;

  private static final int MOST_COPIES = 8;
  private static final int MOST_PLANS = 100;

  private final RuleModule module;
  private final List<Target> targets;
  private final Profile profile;
  private final Planner planner;
  private int plans;

  private MeetTargets(RuleModule module, List<Target> targets, Profile profile, Planner planner) {
    this.module = module;
    this.targets = targets;
    this.profile = profile;
    this.planner = planner;
  }

  public static boolean areSetIn(RuleModule module) {
    for (Request request : module.requests()) {
      if (request.key().equals(Target.KEY)) {
        return true;
      }
    }
    return false;
  }

  /** If the module cannot be scheduled as it stands, it is returned so, for that to be reported. */
  public static Outcome run(
      RuleModule module, @Nullable Path profileFile, Planner planner, Diagnostics diagnostics) {
    List<Target> targets =
        module.requests().stream()
            .filter(request -> request.key().equals(Target.KEY))
            .map(request -> Target.read(request, module))
            .toList();
    Profile profile =
        profileFile == null ? Profile.NONE : readProfile(profileFile, module, targets, diagnostics);
    Candidate best = new MeetTargets(module, targets, profile, planner).search();
    if (best == null) {
      return new Outcome(module, Set.of(), "");
    }
    for (Candidate.Forecast forecast : best.forecasts()) {
      if (Math.abs(forecast.miss()) > TOLERANCE) {
        diagnostics.report(
            ResourceFault.TARGET_OUT_OF_REACH
                .at(
                    Severity.WARNING,
                    forecast.target().span(),
                    forecast.target().rule(),
                    RateReport.number(forecast.predicted()),
                    RateReport.number(forecast.wanted()))
                .withNote(
                    forecast.predicted() > forecast.wanted()
                        ? "only a rival can slow a rule down; raise the target, or narrow the rule's guard"
                        : "lower the target, or see in -show-schedule what holds the rule back")
                .withNote("--rate-profile replaces the estimates of guards with measured rates"));
      }
    }
    return new Outcome(
        best.choices().applyTo(module, best.shares(), targets.get(0).span()),
        Set.copyOf(best.choices().copiedUnits()),
        RateReport.of(best, profile));
  }

  private static Profile readProfile(
      Path file, RuleModule module, List<Target> targets, Diagnostics diagnostics) {
    Set<String> flags =
        targets.stream().map(Target::flag).filter(Objects::nonNull).collect(Collectors.toSet());
    try {
      Profile profile = ReadProfile.run(file, module, flags);
      if (profile.cycles() == 0) {
        diagnostics.warning(
            ResourceFault.PROFILE_LACKS_MODULE, module.span(), file.getFileName(), module.name());
      }
      return profile;
    } catch (IOException failure) {
      String reason =
          failure instanceof NoSuchFileException ? "no such file" : failure.getMessage();
      throw ResourceFault.BAD_PROFILE.error(
          module.span(), file.getFileName(), String.valueOf(reason));
    }
  }

  private @Nullable Candidate search() {
    Candidate best = evaluate(Choices.NONE);
    while (best != null && best.error() > Candidate.GAIN) {
      Candidate next = best;
      for (Choices step : stepsFrom(best)) {
        Candidate trial = evaluate(step);
        if (trial != null && trial.error() < next.error() - Candidate.GAIN) {
          next = trial;
        }
      }
      if (next.equals(best)) {
        break;
      }
      best = next;
    }
    return best;
  }

  private @Nullable Candidate evaluate(Choices choices) {
    if (++plans > MOST_PLANS) {
      return null;
    }
    RuleModule variant = choices.applyTo(module, Map.of(), targets.get(0).span());
    Plan plan = planner.tryPlan(variant, Set.copyOf(choices.copiedUnits()));
    return plan == null ? null : new Candidate(choices, plan, targets, profile);
  }

  /** The cheapest in logic come first, and so win ties. */
  private List<Choices> stepsFrom(Candidate current) {
    Choices now = current.choices();
    List<Choices> steps = new ArrayList<>();
    for (List<String> group : unarbitratedGroups(current.plan())) {
      steps.add(now.withArbiter(group));
    }
    List<Choices> widenings = new ArrayList<>();
    Choices allWider = now;
    for (Rule rule : module.rules()) {
      int copies = now.copies().getOrDefault(rule.name(), 1);
      if (rule.copies() == 1 && copies < MOST_COPIES && fallsShort(current, rule, copies)) {
        widenings.add(now.withCopies(rule.name(), copies + 1));
        allWider = allWider.withCopies(rule.name(), copies + 1);
      }
    }
    // Stages of one pipeline gain nothing from being widened one at a time.
    if (widenings.size() > 1) {
      widenings.add(allWider);
    }
    steps.addAll(widenings);
    for (String unit : PipelinedUnits.namesIn(module)) {
      if (!now.copiedUnits().contains(unit)) {
        steps.add(now.withCopiedUnit(unit));
        // A copy of a rule may gain nothing until it has a port of its own.
        widenings.forEach(wider -> steps.add(wider.withCopiedUnit(unit)));
      }
    }
    return steps;
  }

  /** Whether a rule is asked to fire more often than so many copies of it could. */
  private static boolean fallsShort(Candidate current, Rule rule, int copies) {
    return current.forecasts().stream()
        .anyMatch(it -> it.target().rule().equals(rule.name()) && it.wanted() > copies);
  }

  /** The sets of rules that conflicts link and no arbiter serves, those with targets first. */
  private List<List<String>> unarbitratedGroups(Plan plan) {
    BitSet seen = new BitSet();
    for (Arbiter arbiter : plan.arbiters()) {
      arbiter.activities().forEach(seen::set);
    }
    Set<String> targeted = new HashSet<>();
    targets.forEach(target -> targeted.add(target.rule()));
    List<List<String>> first = new ArrayList<>();
    List<List<String>> others = new ArrayList<>();
    for (int activity = 0; activity < plan.design().size(); activity++) {
      Set<String> group = new TreeSet<>();
      collect(plan, activity, seen, group);
      if (group.size() > 1) {
        (group.stream().anyMatch(targeted::contains) ? first : others).add(List.copyOf(group));
      }
    }
    first.addAll(others);
    return first;
  }

  private static void collect(Plan plan, int index, BitSet seen, Set<String> group) {
    Activity activity = plan.design().activity(index);
    if (seen.get(index) || activity.isMethod() || activity.has(Rule.Flag.FIRE_WHEN_ENABLED)) {
      return;
    }
    seen.set(index);
    group.add(Candidate.ruleOf(activity));
    for (int rival : plan.analysis().conflicts().rivals(index)) {
      if (!plan.analysis().isUrgencyForced(index, rival)
          && !plan.analysis().isUrgencyForced(rival, index)) {
        collect(plan, rival, seen, group);
      }
    }
  }
}
