package dev.gavel.scheduler.model;

import dev.gavel.ir.rules.Request;

/** Resolves the names in the text of a {@link Request}. */
public final class RequestNames {
  private RequestNames() {}

  /** Returns the flattened name of the rule or instance that {@code request} calls {@code name}. */
  public static String flatten(Request request, String name) {
    String flat = name.replace('.', '_').replace("[", "_").replace("]", "");
    return request.scope().isEmpty() ? flat : request.scope() + "_" + flat;
  }
}
