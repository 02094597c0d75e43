package dev.gavel.frontend.boundary;

import dev.gavel.frontend.symbols.Pragma;
import java.util.List;

/** Which of a method's handshake ports the attributes around it have left. */
record Protocol(boolean hasEnable, boolean hasReady) {
  static final Protocol FULL = new Protocol(true, true);

  static boolean isAttribute(String name) {
    return !FULL.under(name).hasReady;
  }

  Protocol under(List<Pragma> pragmas) {
    Protocol protocol = this;
    for (Pragma pragma : pragmas) {
      protocol = protocol.under(pragma.name());
    }
    return protocol;
  }

  Protocol under(String attribute) {
    return switch (attribute) {
      case "always_ready" -> new Protocol(hasEnable, false);
      case "always_enabled" -> new Protocol(false, false);

      default -> this;
    };
  }
}
