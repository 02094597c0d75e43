package dev.gavel.driver.link;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What a file on a link's command line is, going by its name. */
enum InputKind {
  VERILOG(".v", ".sv"),
  C(".c"),
  CPP(".cpp", ".cxx", ".cc"),
  OBJECT(".o", ".a", ".so"),
  /** Describes a C function to bsc. Gavel's Verilog describes its own, so the file is not read. */
  ELABORATION(".ba");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> endings;

  InputKind(String... endings) {
    this.endings = List.of(endings);
  }

  static Optional<InputKind> of(Path file) {
    for (InputKind kind : values()) {
      if (kind.endings.stream().anyMatch(file.toString()::endsWith)) {
        return Optional.of(kind);
      }
    }
    return Optional.empty();
  }
}
