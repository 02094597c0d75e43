package dev.gavel.driver.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.generators.check.Finding;
import dev.gavel.verify.generators.check.Report;
import dev.gavel.verify.generators.check.Verdict;
import dev.gavel.verify.generators.estimate.Estimate;
import dev.gavel.verify.generators.symbolic.Requirement;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The text and JSON that {@code gavel check} and {@code gavel estimate} print. */
final class GeneratorReports {
  private GeneratorReports() {}

  private static String nameOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static String summary(Report report) {
    return String.format(
        Locale.ROOT,
        "%d definition%s: %d proved, %d left to callers, %d unknown, %d refuted\n",
        report.definitions(),
        report.definitions() == 1 ? "" : "s",
        report.count(Verdict.PROVED),
        report.count(Verdict.PRECONDITION),
        report.count(Verdict.UNKNOWN),
        report.count(Verdict.REFUTED));
  }

  /** Lists what needs no attention. */
  static String settled(Report report) {
    StringBuilder text = new StringBuilder();
    for (Finding finding : report.findings()) {
      if (finding.verdict() == Verdict.PROVED || finding.verdict() == Verdict.PRECONDITION) {
        text.append(finding.span() + ": " + nameOf(finding.verdict()) + ": " + finding.claim());
        finding.notes().forEach(note -> text.append("; ").append(note.message()));
        text.append('\n');
      }
    }
    report
        .staticArguments()
        .forEach(
            (name, arguments) ->
                text.append(name + " needs constants for " + String.join(", ", arguments) + "\n"));
    return text.toString();
  }

  static String json(Report report) {
    JsonObject json = new JsonObject();
    json.addProperty("definitions", report.definitions());
    for (Verdict verdict : Verdict.values()) {
      json.addProperty(nameOf(verdict), report.count(verdict));
    }
    JsonArray findings = new JsonArray();
    report.findings().forEach(finding -> findings.add(json(finding)));
    json.add("findings", findings);
    JsonObject arguments = new JsonObject();
    report.staticArguments().forEach((name, names) -> arguments.add(name, strings(names)));
    json.add("staticArguments", arguments);
    return print(json);
  }

  private static JsonObject json(Finding finding) {
    JsonObject json = located(finding.claim(), finding.span());
    Requirement requirement = finding.requirement();
    json.addProperty("definition", finding.definition());
    json.addProperty("kind", requirement == null ? "branch" : nameOf(requirement));
    json.addProperty("verdict", nameOf(finding.verdict()));
    JsonObject values = new JsonObject();
    finding.values().forEach(values::addProperty);
    json.add("values", values);
    JsonArray notes = new JsonArray();
    if (!finding.site().equals(finding.span())) {
      notes.add(located("the call leads here", finding.site()));
    }
    for (Diagnostic.Note note : finding.notes()) {
      notes.add(located(note.message(), note.span()));
    }
    json.add("notes", notes);
    if (!finding.remedy().isEmpty()) {
      json.addProperty("remedy", finding.remedy());
    }
    return json;
  }

  private static JsonObject located(String message, Span span) {
    JsonObject json = new JsonObject();
    json.addProperty("message", message);
    if (span.isKnown()) {
      json.addProperty("file", span.file());
      json.addProperty("line", span.line());
      json.addProperty("column", span.column());
    }
    return json;
  }

  static String table(String title, Estimate estimate) {
    StringBuilder text = new StringBuilder(title);
    String variables =
        estimate.variables().stream()
            .filter(v -> !v.isCondition())
            .map(Term::name)
            .collect(Collectors.joining(", "));
    text.append(variables.isEmpty() ? "\n" : ", for " + variables + " of at least 1\n");
    line(text, "state bits", estimate.stateBits());
    line(text, "gates", estimate.gates());
    rows(text, "operators", estimate.operators());
    rows(text, "instances", estimate.instances());
    text.append("not in the gates: the scheduler and the write multiplexers, for\n");
    line(text, "  rules", estimate.rules());
    line(text, "  action calls", estimate.writes());
    if (!estimate.definitions().isEmpty() || !estimate.unknowns().isEmpty()) {
      text.append("where\n");
      estimate.definitions().forEach(definition -> text.append("  " + definition + "\n"));
      estimate.unknowns().forEach(unknown -> text.append("  " + unknown + "\n"));
    }
    return text.toString();
  }

  private static void rows(StringBuilder text, String heading, List<Estimate.Row> rows) {
    text.append(rows.isEmpty() ? "" : heading + "\n");
    for (Estimate.Row row : rows) {
      line(
          text,
          "  " + row.name() + (row.width().isEmpty() ? "" : " [" + row.width() + "]"),
          row.count());
    }
  }

  private static void line(StringBuilder text, String label, Term amount) {
    text.append(String.format(Locale.ROOT, "%-22s  %s\n", label, amount));
  }

  static String json(String name, Estimate estimate) {
    JsonObject json = new JsonObject();
    json.addProperty("definition", name);
    json.add("variables", strings(estimate.variables().stream().map(Term::name).toList()));
    json.add("stateBits", amount(estimate.stateBits()));
    json.add("gates", amount(estimate.gates()));
    json.add("operators", json(estimate.operators()));
    json.add("instances", json(estimate.instances()));
    json.add("rules", amount(estimate.rules()));
    json.add("actionCalls", amount(estimate.writes()));
    json.add("recurrences", strings(estimate.definitions()));
    json.add("unknowns", strings(estimate.unknowns()));
    return print(json);
  }

  private static JsonArray json(List<Estimate.Row> rows) {
    JsonArray array = new JsonArray();
    for (Estimate.Row row : rows) {
      JsonObject json = new JsonObject();
      json.addProperty("name", row.name());
      if (!row.width().isEmpty()) {
        json.addProperty("width", row.width());
      }
      json.add("count", amount(row.count()));
      array.add(json);
    }
    return array;
  }

  /** A number if it is one, and otherwise the formula's text. */
  private static JsonElement amount(Term amount) {
    return amount.isNumber()
        ? new JsonPrimitive(amount.value())
        : new JsonPrimitive(amount.toString());
  }

  private static JsonArray strings(List<String> strings) {
    JsonArray array = new JsonArray();
    strings.forEach(array::add);
    return array;
  }

  private static String print(JsonObject json) {
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(json) + "\n";
  }
}
