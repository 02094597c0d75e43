package dev.gavel.driver.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads bsc's search-path syntax. */
final class SearchPaths {
  private SearchPaths() {}

  /**
   * Each value replaces the path, which starts as the working directory; {@code +} stands for the
   * path so far. Folders under {@code %} are bsc's library, and ours is always searched last.
   */
  static List<Path> of(List<String> values) {
    List<Path> path = List.of(Path.of(""));
    for (String value : values) {
      List<Path> next = new ArrayList<>();
      for (String folder : value.split(":", -1)) {
        if (folder.equals("+")) {
          next.addAll(path);
        } else if (!folder.isEmpty() && !folder.startsWith("%")) {
          next.add(Path.of(folder).normalize());
        }
      }
      path = next;
    }
    return path;
  }
}
