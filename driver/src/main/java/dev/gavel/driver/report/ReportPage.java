package dev.gavel.driver.report;

import com.google.gson.Gson;
import dev.gavel.driver.console.SourceLines;
import dev.gavel.scheduler.ScheduledModule;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Joins a module's schedule, a style sheet and a script into one page that loads nothing else. */
public final class ReportPage {
  private static final List<String> SCRIPTS =
      List.of("model.js", "graph.js", "detail.js", "matrix.js", "page.js");

  private ReportPage() {}

  /** The same schedule and sources always give the same text. */
  public static String of(ScheduledModule module, SourceLines source) {
    StringBuilder script = new StringBuilder();
    for (String name : SCRIPTS) {
      script.append(resource(name));
    }
    // Gson escapes angle brackets, so no text of the user's can end the element. It goes in last,
    // where nothing looks for marks in it, and the script only ever shows it as text.
    return resource("page.html")
        .replace("/*style*/", resource("page.css"))
        .replace("/*script*/", script)
        .replace("/*data*/", new Gson().toJson(DescribeSchedule.run(module, source)));
  }

  private static String resource(String name) {
    try (InputStream in =
        Objects.requireNonNull(ReportPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
