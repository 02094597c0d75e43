package dev.gavel.driver.link;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder for one link, removed on closing. */
final class BuildFolder implements AutoCloseable {
  private final Path root;
  private int aliases;

  BuildFolder() throws IOException {
    root = Files.createTempDirectory("gavel-link").toAbsolutePath();
  }

  Path resolve(String name) {
    return root.resolve(name);
  }

  Path write(String name, String text) throws IOException {
    Path file = resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /**
   * A name for an absolute path that means nothing special to a shell or to make. Both simulators
   * pass paths on to those without quoting them fully.
   */
  String plainName(Path path) throws IOException {
    if (path.toString().chars().allMatch(BuildFolder::isPlain)) {
      return path.toString();
    }
    StringBuilder alias = new StringBuilder().append(++aliases).append('-');
    path.getFileName().toString().chars().forEach(c -> alias.append(isPlain(c) ? (char) c : '_'));
    return Files.createSymbolicLink(resolve(alias.toString()), path).toString();
  }

  private static boolean isPlain(int c) {
    return c < 128 && (Character.isLetterOrDigit(c) || "/._-".indexOf(c) >= 0);
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> contents = Files.walk(root)) {
      for (Path path : contents.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
