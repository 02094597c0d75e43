package dev.gavel.driver.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.gavel.verify.refine.Report;
import dev.gavel.verify.refine.Report.Evidence;
import dev.gavel.verify.refine.Report.Holding;
import dev.gavel.verify.refine.Report.Row;
import java.util.List;

/** The form of {@code gavel refines --json}. */
final class RefinementJson {
  private RefinementJson() {}

  static String of(Report report) {
    JsonObject json = new JsonObject();
    json.addProperty("verdict", report.verdict().toString());
    json.addProperty("impl", report.claim().impl());
    json.addProperty("spec", report.claim().spec());
    json.addProperty("summary", report.summary());
    json.addProperty("depth", report.depth());
    json.add("notes", texts(report.notes()));
    Evidence evidence = report.evidence();
    if (evidence != null) {
      JsonArray steps = new JsonArray();
      evidence.steps().forEach(row -> steps.add(step(row)));
      json.addProperty("fromReset", evidence.isFromReset());
      json.add("implState", values(evidence.implState()));
      json.add("steps", steps);
      json.add("specState", values(evidence.specState()));
      json.add("specAnswers", texts(evidence.specAnswers()));
    }
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(json);
  }

  private static JsonObject step(Row row) {
    JsonObject json = new JsonObject();
    json.addProperty(row.isRule() ? "rule" : "method", row.name());
    json.addProperty("file", row.span().file());
    json.addProperty("line", row.span().line());
    json.add("arguments", values(row.arguments()));
    json.addProperty("result", row.result());
    json.addProperty("printed", row.printed());
    json.addProperty("ending", row.ending().isEmpty() ? null : row.ending());
    json.add("changes", values(row.changes()));
    return json;
  }

  private static JsonObject values(List<Holding> holdings) {
    JsonObject json = new JsonObject();
    holdings.forEach(holding -> json.addProperty(holding.name(), holding.value()));
    return json;
  }

  private static JsonArray texts(List<String> texts) {
    JsonArray json = new JsonArray();
    texts.forEach(json::add);
    return json;
  }
}
