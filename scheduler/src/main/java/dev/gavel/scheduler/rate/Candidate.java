package dev.gavel.scheduler.rate;

import dev.gavel.scheduler.model.Activity;
import dev.gavel.scheduler.model.Arbiter;
import dev.gavel.scheduler.model.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A schedule that the search has made, and the shares with which it comes nearest the targets. */
final class Candidate {
  /** How much smaller an error must be to count as better; on a tie the simpler choice stays. */
  static final double GAIN = 5e-5;

  /**
   * The model cannot see that long turns beat against the rhythm of a guard, so they cost extra.
   */
  private static final double COST_OF_SHARE = 1e-4;

  private static final int MOST_SHARES = 64;
  private static final int FINEST_SCALE = 10;
  private static final int FITTING_ROUNDS = 24;
  private static final long MOST_WORK = 20_000_000;

  /** What a target asks for, in firings per cycle, and what the model says that it gets. */
  record Forecast(Target target, double wanted, double predicted) {
    /** As a fraction of the target. */
    double miss() {
      return wanted > 0 ? (predicted - wanted) / wanted : 1;
    }
  }

  private final Choices choices;
  private final Plan plan;
  private final List<Target> targets;
  private final Profile profile;
  private final Map<Optional<String>, FluidModel> models = new HashMap<>();

  /** The members of arbiters whose shares the source leaves open. */
  private Map<String, Integer> shares = new LinkedHashMap<>();

  private double error;

  Candidate(Choices choices, Plan plan, List<Target> targets, Profile profile) {
    this.choices = choices;
    this.plan = plan;
    this.targets = targets;
    this.profile = profile;
    for (Arbiter arbiter : plan.arbiters()) {
      for (int member : arbiter.activities()) {
        if (plan.design().activity(member).shares() == 1) {
          shares.put(ruleOf(plan.design().activity(member)), 1);
        }
      }
    }
    error = errorWith(shares);
    if (!shares.isEmpty()) {
      roundProportions(fitProportions());
      climb();
      // Climbing only ever makes shares finer; coarser ones in the same proportions may do.
      Map<String, Double> reached = new LinkedHashMap<>();
      shares.forEach((rule, count) -> reached.put(rule, (double) count));
      roundProportions(reached);
    }
  }

  /** The rule of the source that an activity is a piece or a copy of. */
  static String ruleOf(Activity activity) {
    return activity.writtenName();
  }

  Choices choices() {
    return choices;
  }

  Plan plan() {
    return plan;
  }

  Map<String, Integer> shares() {
    return shares;
  }

  /** The sum of the squares of the misses, and a little for each share beyond the first. */
  double error() {
    return error;
  }

  List<Forecast> forecasts() {
    return forecasts(shares);
  }

  /** The predicted firings per cycle of every rule, in source order. */
  Map<String, Double> rates() {
    return rates(shares, null);
  }

  private Map<String, Double> rates(Map<String, ? extends Number> trial, @Nullable String flag) {
    List<Activity> activities = plan.design().activities();
    double[] weights = new double[activities.size()];
    for (int i = 0; i < weights.length; i++) {
      Number chosen = activities.get(i).isMethod() ? null : trial.get(ruleOf(activities.get(i)));
      weights[i] = chosen == null ? activities.get(i).shares() : chosen.doubleValue();
    }
    double[] solved =
        models
            .computeIfAbsent(Optional.ofNullable(flag), it -> new FluidModel(plan, profile, flag))
            .solve(activity -> weights[activity]);
    Map<String, Double> rates = new LinkedHashMap<>();
    for (int i = 0; i < solved.length; i++) {
      if (!activities.get(i).isMethod()) {
        rates.merge(ruleOf(activities.get(i)), solved[i], Double::sum);
      }
    }
    return rates;
  }

  private List<Forecast> forecasts(Map<String, ? extends Number> trial) {
    Map<Optional<String>, Map<String, Double>> solved = new HashMap<>();
    List<Forecast> forecasts = new ArrayList<>();
    for (Target target : targets) {
      Map<String, Double> rates =
          solved.computeIfAbsent(
              Optional.ofNullable(target.flag()), it -> rates(trial, target.flag()));
      double base = target.per() == null ? 1 : rates.getOrDefault(target.per(), 0.0);
      forecasts.add(
          new Forecast(target, target.rate() * base, rates.getOrDefault(target.rule(), 0.0)));
    }
    return forecasts;
  }

  private double errorWith(Map<String, Integer> trial) {
    return forecasts(trial).stream().mapToDouble(it -> it.miss() * it.miss()).sum()
        + COST_OF_SHARE * trial.values().stream().mapToInt(count -> count - 1).sum();
  }

  private boolean mayGoOn() {
    return error > GAIN && models.values().stream().mapToLong(FluidModel::work).sum() < MOST_WORK;
  }

  private boolean adoptIfBetter(Map<String, Integer> trial) {
    if (!mayGoOn() || trial.equals(shares)) {
      return false;
    }
    double trialError = errorWith(trial);
    boolean isBetter = trialError < error - GAIN;
    if (isBetter) {
      shares = trial;
      error = trialError;
    }
    return isBetter;
  }

  /** Whole shares change in coarse steps, so the proportions are first found in real numbers. */
  private Map<String, Double> fitProportions() {
    Map<String, Double> proportions = new LinkedHashMap<>();
    shares.keySet().forEach(rule -> proportions.put(rule, 1.0));
    for (int round = 0; round < FITTING_ROUNDS && mayGoOn(); round++) {
      for (Forecast forecast : forecasts(proportions)) {
        // Half a step, since several targets may pull on one rule.
        double correction = 1 / Math.sqrt(Math.max(0.25, Math.min(4, 1 + forecast.miss())));
        proportions.computeIfPresent(
            forecast.target().rule(),
            (rule, old) -> Math.max(1.0 / MOST_SHARES, Math.min(MOST_SHARES, old * correction)));
      }
    }
    return proportions;
  }

  /** Tries ever finer roundings: of all arbiters at once, and then of each by itself. */
  private void roundProportions(Map<String, Double> proportions) {
    tryRoundings(proportions);
    for (Arbiter arbiter : plan.arbiters()) {
      Map<String, Double> own = new LinkedHashMap<>(proportions);
      own.keySet()
          .retainAll(
              arbiter.activities().stream().map(it -> ruleOf(plan.design().activity(it))).toList());
      if (!own.isEmpty() && own.size() < proportions.size()) {
        tryRoundings(own);
      }
    }
  }

  private void tryRoundings(Map<String, Double> proportions) {
    double smallest = proportions.values().stream().min(Double::compare).orElseThrow();
    for (int scale = 0; scale <= FINEST_SCALE; scale++) {
      Map<String, Integer> trial = new LinkedHashMap<>(shares);
      // Unscaled proportions suit an arbiter in which the source has fixed some shares.
      trial.putAll(scaled(proportions, scale == 0 ? 1 : scale / smallest));
      adoptIfBetter(trial);
    }
  }

  private static Map<String, Integer> scaled(Map<String, ? extends Number> shares, double factor) {
    Map<String, Integer> scaled = new LinkedHashMap<>();
    shares.forEach((rule, count) -> scaled.put(rule, limited(count.doubleValue() * factor)));
    return scaled;
  }

  private static int limited(double shares) {
    return (int) Math.max(1, Math.min(MOST_SHARES, Math.round(shares)));
  }

  /** Changes one rule's shares by one, perhaps after doubling all, for as long as that helps. */
  private void climb() {
    boolean improved = true;
    while (improved) {
      improved = false;
      for (String rule : List.copyOf(shares.keySet())) {
        for (int scale = 1; scale <= 2; scale++) {
          for (int step = -1; step <= 1; step += 2) {
            Map<String, Integer> trial = scaled(shares, scale);
            trial.merge(rule, step, (count, change) -> limited(count + change));
            improved |= adoptIfBetter(trial);
          }
        }
      }
    }
  }
}
