package dev.gavel.driver.cli;

import dev.gavel.driver.explain.Explanation;
import dev.gavel.driver.explain.Explanations;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code gavel explain}. */
@Command(
    name = "gavel explain",
    description = "Explains a message's code, with an example and its cure.")
final class ExplainCommand implements Subcommand {
  @Parameters(
      paramLabel = "CODE",
      description = "What stands in brackets in a message, such as T0020. Without one, lists all.")
  private List<String> codes = new ArrayList<>();

  @Override
  public int run(Invocation invocation) {
    Map<String, Explanation> all = Explanations.load();
    if (codes.isEmpty()) {
      all.forEach((code, entry) -> invocation.out().printf("%-11s %s%n", code, entry.summary()));
    }
    List<String> texts = new ArrayList<>();
    for (String written : codes) {
      // A code is often pasted with what surrounds it, as in error[T0020].
      String code = written.replaceAll("^.*\\[|\\].*$", "").toUpperCase(Locale.ROOT);
      Explanation explanation = all.get(code);
      if (explanation == null) {
        throw new UsageError("Gavel has no code `" + code + "`; `gavel explain` lists them all");
      }
      texts.add(explanation.print());
    }
    invocation.out().print(String.join("\n", texts));
    return ExitStatus.SUCCESS;
  }
}
