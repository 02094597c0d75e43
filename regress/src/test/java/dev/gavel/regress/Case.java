package dev.gavel.regress;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One data-file test, in the format that regress/README.md describes. */
record Case(Path file, String name, List<String> lines) {
  private static final Pattern SECTION = Pattern.compile("(?:////|----) (\\w+) *");
  private static final Pattern DIRECTIVE =
      Pattern.compile(
          "(?://|--) (flags|error|warning|prints|top|link|simulator|ports|match|absent):(?: (.*?))?"
              + "(?= (?://|--) (?:error|warning): |$)");

  /** A directive; {@code line} is 0 if it stands alone. */
  record Directive(String verb, String text, int line) {}

  /** Other sections are blanked rather than cut, so that line numbers are the file's. */
  static List<Case> allIn(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    List<Integer> starts = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (SECTION.matcher(lines.get(i)).matches()) {
        starts.add(i);
      }
    }
    if (starts.isEmpty()) {
      return List.of(new Case(file, file.getFileName().toString().split("\\.", 2)[0], lines));
    }
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i < starts.size(); i++) {
      int end = i + 1 < starts.size() ? starts.get(i + 1) : lines.size();
      List<String> kept = new ArrayList<>(lines.subList(0, end));
      for (int line = starts.get(0); line < starts.get(i); line++) {
        kept.set(line, "");
      }
      cases.add(new Case(file, SECTION.matcher(lines.get(starts.get(i))).replaceFirst("$1"), kept));
    }
    return cases;
  }

  List<Directive> directives(String verb) {
    List<Directive> found = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher matcher = DIRECTIVE.matcher(lines.get(i));
      int line = lines.get(i).matches("\\s*(//|--).*") ? 0 : i + 1;
      while (matcher.find()) {
        if (matcher.group(1).equals(verb)) {
          found.add(new Directive(verb, matcher.group(2) == null ? "" : matcher.group(2), line));
        }
      }
    }
    return found;
  }

  List<String> texts(String verb) {
    return directives(verb).stream().map(Directive::text).toList();
  }

  List<String> words(String verb) {
    return texts(verb).stream().flatMap(text -> List.of(text.trim().split(" +")).stream()).toList();
  }

  String sourceName() {
    return name + (file.toString().endsWith(".bs") ? ".bs" : ".bsv");
  }

  String top() {
    return words("top").isEmpty() ? "mk" + name : words("top").get(0);
  }

  /** Empty for a case that is not simulated. */
  List<String> expectedOutput() throws IOException {
    Path stated = file.resolveSibling(name + ".expected");
    return Files.exists(stated) ? Files.readAllLines(stated) : texts("prints");
  }
}
