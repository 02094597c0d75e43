package dev.gavel.driver.cli;

import dev.gavel.driver.build.Layout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A parsed command line, with the place and environment that it was given in. */
final class Arguments {
  private final List<String> words;
  private final GivenFlags given;
  private final Path workingDirectory;
  private final Map<String, String> environment;

  /** Parses {@code given}, after the standing flags in {@code BSC_OPTIONS}. */
  static Arguments parse(
      List<String> given, Path workingDirectory, Map<String, String> environment) {
    String standing = environment.getOrDefault("BSC_OPTIONS", "").strip();
    List<String> first = standing.isEmpty() ? List.of() : List.of(standing.split("\\s+", -1));
    return new Arguments(first, given, workingDirectory, environment);
  }

  Arguments followedBy(List<String> more) {
    return new Arguments(words, more, workingDirectory, environment);
  }

  private Arguments(
      List<String> first,
      List<String> then,
      Path workingDirectory,
      Map<String, String> environment) {
    this.words = new ArrayList<>(first);
    words.addAll(then);
    this.given = GivenFlags.read(words);
    this.workingDirectory = workingDirectory;
    this.environment = environment;
  }

  List<String> words() {
    return words;
  }

  Path workingDirectory() {
    return workingDirectory;
  }

  @Nullable String variable(String name) {
    return environment.get(name);
  }

  boolean has(Flag flag) {
    return isOn(flag, false);
  }

  boolean isOn(Flag flag, boolean byDefault) {
    int on = position(flag.spelling());
    int off = position(flag.negatedSpelling());
    return on == off ? byDefault : on > off;
  }

  /** Whether {@code flag} is given, and after any {@code rival}. */
  boolean overrides(Flag flag, Flag rival) {
    return position(flag.spelling()) > position(rival.spelling());
  }

  /** Where a flag last stands among the flags, or -1. */
  int position(String spelling) {
    for (int i = given.uses().size() - 1; i >= 0; i--) {
      GivenFlags.Use use = given.uses().get(i);
      if (spelling.equals(use.isNegated() ? use.flag().negatedSpelling() : use.flag().spelling())) {
        return i;
      }
    }
    return -1;
  }

  List<String> values(Flag flag) {
    List<String> values = new ArrayList<>();
    for (GivenFlags.Use use : given.uses()) {
      if (use.flag() == flag) {
        values.addAll(use.values());
      }
    }
    return values;
  }

  @Nullable String last(Flag flag) {
    List<String> values = values(flag);
    return values.isEmpty() ? null : values.get(values.size() - 1);
  }

  @Nullable Path path(Flag flag) {
    String name = last(flag);
    return name == null ? null : Path.of(name);
  }

  /** Every item of every value, cut at {@code separator}. */
  List<String> items(Flag flag, String separator) {
    List<String> items = new ArrayList<>();
    for (String value : values(flag)) {
      items.addAll(List.of(value.split(separator, -1)));
    }
    return items;
  }

  long count(Flag flag, long byDefault) {
    String text = last(flag);
    if (text == null) {
      return byDefault;
    }
    if (!text.matches("0*[1-9][0-9]{0,17}")) {
      throw invalid(flag, text, "a positive number");
    }
    return Long.parseLong(text);
  }

  List<String> files() {
    return given.files();
  }

  /**
   * Each value replaces the path, which starts as the working directory. {@code +} stands for the
   * path so far, and {@code %} for the installation. The standard library is always searched last.
   */
  List<Path> searchPath(Flag flag) {
    List<Path> path = List.of(Path.of(""));
    for (String value : values(flag)) {
      List<Path> next = new ArrayList<>();
      for (String folder : value.split(":", -1)) {
        if (folder.equals("+")) {
          next.addAll(path);
        } else if (!folder.isEmpty()) {
          next.add(Path.of(folder.startsWith("%") ? installation() + folder.substring(1) : folder));
        }
      }
      path = next;
    }
    return path.stream().map(Arguments::withoutDots).distinct().toList();
  }

  /** Keeps {@code ..}, which may follow a symbolic link. */
  private static Path withoutDots(Path path) {
    return path.toString().contains("..") ? path : path.normalize();
  }

  private String installation() {
    String home = environment.getOrDefault("BLUESPECDIR", System.getProperty("gavel.home", "."));
    return Objects.requireNonNullElse(last(Flag.INSTALLATION), home);
  }

  /** {@code extraFolders} are searched after the path that the user gave. */
  Layout layout(List<Path> extraFolders) {
    List<Path> path = new ArrayList<>(searchPath(Flag.PATH));
    for (Path folder : extraFolders) {
      if (!path.contains(withoutDots(folder))) {
        path.add(withoutDots(folder));
      }
    }
    return new Layout(
        workingDirectory,
        path,
        path(Flag.PACKAGE_FOLDER),
        path(Flag.VERILOG_FOLDER),
        path(Flag.INFO_FOLDER),
        has(Flag.VERILOG_PATH) ? searchPath(Flag.VERILOG_PATH) : List.of());
  }

  /** Where hand-written and generated Verilog is looked for. */
  List<Path> verilogPath() {
    List<Path> folders = new ArrayList<>();
    Path generated = path(Flag.VERILOG_FOLDER);
    if (generated != null) {
      folders.add(generated);
    }
    folders.addAll(searchPath(Flag.VERILOG_PATH));
    folders.addAll(searchPath(Flag.PATH));
    return folders;
  }

  static UsageError invalid(Flag flag, String given, String expected) {
    return new UsageError("`" + flag.spelling() + "` takes " + expected + ", not `" + given + "`");
  }
}
