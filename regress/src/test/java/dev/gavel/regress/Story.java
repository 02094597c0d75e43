package dev.gavel.regress;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The output of {@code gavel run --trace}, taken apart. */
record Story(String log, List<List<String>> cycles) {
  private static final int TEXT_COLUMN = 9;

  static Story of(Workspace work, String... words) {
    List<String> command = new ArrayList<>(List.of("run", "--trace"));
    command.addAll(List.of(words));
    String log = work.gavel(command).succeeded().log();
    List<List<String>> cycles = new ArrayList<>();
    for (String line : log.lines().toList()) {
      if (line.startsWith("cycle ")) {
        cycles.add(new ArrayList<>());
      } else if (!cycles.isEmpty()) {
        cycles.get(cycles.size() - 1).add(line);
      }
    }
    return new Story(log, cycles);
  }

  /** The lines of one cycle that have this label, without it. */
  List<String> lines(int cycle, String label) {
    return cycles.get(cycle).stream()
        .filter(line -> line.startsWith("  %-5s  ".formatted(label)))
        .map(line -> line.substring(TEXT_COLUMN))
        .toList();
  }

  /** For each cycle, the rules that fired, in order and with spaces between. */
  List<String> firings() {
    return numbers().map(cycle -> String.join(" ", lines(cycle, "fires"))).toList();
  }

  /** Each line that the design printed, after the number of its cycle. */
  List<String> printed() {
    return numbers()
        .flatMap(cycle -> lines(cycle, "").stream().map(line -> cycle + line.replace("| ", ": ")))
        .toList();
  }

  /** The last values that these elements changed to, with spaces between. */
  String last(String... names) {
    List<String> changes = numbers().flatMap(cycle -> lines(cycle, "state").stream()).toList();
    return Stream.of(names)
        .map(
            name ->
                changes.stream()
                    .filter(change -> change.startsWith(name + ": "))
                    .reduce((earlier, later) -> later)
                    .orElseThrow()
                    .replaceFirst(".* -> ", ""))
        .collect(Collectors.joining(" "));
  }

  private Stream<Integer> numbers() {
    return IntStream.range(0, cycles.size()).boxed();
  }
}
