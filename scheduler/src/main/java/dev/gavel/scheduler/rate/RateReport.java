package dev.gavel.scheduler.rate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes the part of the schedule report that is about rates. */
final class RateReport {
  private RateReport() {}

  static String number(double rate) {
    return String.format(Locale.ROOT, "%.3f", rate);
  }

  static String of(Candidate chosen, Profile profile) {
    StringBuilder text = new StringBuilder("\nrate targets");
    if (profile.cycles() > 0) {
      text.append(", with guard rates from ").append(profile.cycles()).append(" profiled cycles");
    }
    for (Candidate.Forecast forecast : chosen.forecasts()) {
      Target target = forecast.target();
      text.append("\n  ").append(target.rule());
      text.append(target.flag() == null ? "" : " when " + target.flag());
      text.append(": target ").append(number(forecast.wanted()));
      text.append(target.per() == null ? "" : " (" + target.rate() + " * " + target.per() + ")");
      text.append(", predicted ").append(number(forecast.predicted()));
      List<String> given = target.flag() == null ? List.of() : List.of(target.flag());
      profile
          .rate("WILL_FIRE_RL_" + target.rule(), given)
          .ifPresent(rate -> text.append(", profiled ").append(number(rate)));
    }
    List<String> choices = choices(chosen);
    text.append("\nchosen: ").append(choices.isEmpty() ? "no change" : String.join("; ", choices));
    text.append("\npredicted rates");
    chosen.rates().forEach((rule, rate) -> text.append("\n  " + rule + ": " + number(rate)));
    return text.append('\n').toString();
  }

  private static List<String> choices(Candidate chosen) {
    List<String> choices = new ArrayList<>();
    for (List<String> members : chosen.choices().arbiters()) {
      choices.add("an arbiter over " + String.join(", ", members));
    }
    chosen
        .shares()
        .forEach(
            (rule, count) -> {
              if (count > 1) {
                choices.add(count + " shares for " + rule);
              }
            });
    chosen.choices().copies().forEach((rule, count) -> choices.add(count + " copies of " + rule));
    chosen.choices().copiedUnits().forEach(unit -> choices.add("copies of unit " + unit));
    return choices;
  }
}
