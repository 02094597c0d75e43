package dev.gavel.scheduler.model;

import dev.gavel.ir.diag.Suggestions;
import dev.gavel.ir.rules.Request;
import java.util.List;

/** Resolves the names in the text of a {@link Request}. */
public final class RequestNames {
  private RequestNames() {}

  /** Returns the flattened name of the rule or instance that {@code request} calls {@code name}. */
  public static String flatten(Request request, String name) {
    String flat = name.replace('.', '_').replace("[", "_").replace("]", "");
    return request.scope().isEmpty() ? flat : request.scope() + "_" + flat;
  }

  /** Advice for a {@code name} that is none of the {@code flattened} ones. */
  public static String suggest(Request request, String name, List<String> flattened) {
    String prefix = flatten(request, "");
    return Suggestions.insteadOf(
        name,
        flattened.stream()
            .filter(known -> known.startsWith(prefix))
            .map(known -> known.substring(prefix.length()))
            .toList());
  }
}
