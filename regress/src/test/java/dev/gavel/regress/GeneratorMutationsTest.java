package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gavel.driver.build.DeepStack;
import dev.gavel.ir.diag.Diagnostic;
import dev.gavel.ir.rules.Instance;
import dev.gavel.verify.generators.check.Finding;
import dev.gavel.verify.generators.check.Report;
import dev.gavel.verify.generators.check.Verdict;
import dev.gavel.verify.generators.estimate.Estimate;
import dev.gavel.verify.generators.replay.Replayer;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compares {@code gavel check} and {@code gavel estimate} with the real elaborator, on the designs
 * of regress/generators and on mutations of them. {@code -Dgavel.mutants=N} tries N of those.
 */
class GeneratorMutationsTest {
  private static final Workspace DESIGNS =
      new Workspace(Workspace.PROJECT.resolve("regress/generators/designs"));
  private static final int MUTANTS = Integer.getInteger("gavel.mutants", 30);
  private static final int LARGEST_SIZE = 16;

  /** A pattern, and what may be put in its place. */
  private record Edit(String pattern, List<String> replacements) {}

  private static final List<Edit> EDITS =
      List.of(
          new Edit(" < ", List.of(" <= ")),
          new Edit(" >= ", List.of(" > ", " <= ")),
          new Edit(" [-+] 1\\b", List.of("")),
          new Edit(" \\+ ", List.of(" - ")),
          new Edit(" - ", List.of(" + ")),
          new Edit("valueOf\\(\\w\\)", List.of("($0 + 1)", "($0 - 1)", "4")),
          new Edit("(?<=\\[)[ij](?=\\])", List.of("$0 + 1", "$0 - 1")),
          new Edit("(?<=#\\()[nmw](?=[,)])", List.of("TAdd#($0, 1)", "4")),
          new Edit("TAdd#\\((\\w), 1\\)", List.of("$1")),
          new Edit("\\b\\d+\\b", List.of("+1", "-1")));

  private record Mutant(Path file, String text, String description) {}

  private enum Fate {
    /** It elaborates at every size. */
    HARMLESS,
    REJECTED_BY_TYPES,
    REFUTED,
    LEFT_UNKNOWN
  }

  @Test
  void theOriginalsAreProvedAndElaborate() throws IOException {
    List<Path> files = DESIGNS.files(".bsv");
    assertThat(files).hasSizeGreaterThan(12);
    for (Path file : files) {
      DeepStack.call(
          () -> {
            ParametricDesign design = Objects.requireNonNull(ParametricDesign.load(file));
            assertThat(design.check().findings())
                .isNotEmpty()
                .allMatch(f -> f.verdict() == Verdict.PROVED);
            assertThat(firstFault(design)).as("%s", file).isNull();
            return design;
          });
    }
  }

  @Test
  void estimatedStateBitsAreThoseElaborated() throws IOException {
    for (Path file : DESIGNS.files(".bsv")) {
      assertThat(DeepStack.call(() -> compareStateBits(file))).as("%s", file).isGreaterThan(5);
    }
  }

  /** Returns how many sizes were compared. */
  private static int compareStateBits(Path file) {
    ParametricDesign design = Objects.requireNonNull(ParametricDesign.load(file));
    Estimate formula = design.estimate(Map.of());
    int compared = 0;
    for (Map<String, BigInteger> sizes : design.sizes(1, LARGEST_SIZE / 2)) {
      Replayer.Outcome outcome = design.elaborate(sizes);
      if (outcome != null) {
        String bits =
            "" + outcome.instances().stream().mapToInt(GeneratorMutationsTest::stateBits).sum();
        var terms = formula.stateBits().terms();
        var values =
            formula.variables().stream()
                .collect(Collectors.toMap(v -> v, v -> terms.number(sizes.get(v.name()))));
        assertThat(terms.substitute(formula.stateBits(), values))
            .as("%s %s", file, sizes)
            .hasToString(bits);
        if (compared++ % 4 == 0) {
          assertThat(design.estimate(sizes).stateBits()).hasToString(bits);
        }
      }
    }
    return compared;
  }

  /** Counts the flip-flops that the Verilog of a primitive declares. */
  private static int stateBits(Instance instance) {
    String module = instance.signature().name();
    if (module.equals("SizedFIFO")) {
      int ring = parameter(instance, "p2depth") - 1;
      return (1 + ring) * parameter(instance, "p1width")
          + 2 * BigInteger.valueOf(ring - 1L).bitLength()
          + 3;
    }
    int width = parameter(instance, "width");
    return module.equals("FIFO1") ? width + 1 : module.equals("FIFO2") ? 2 * (width + 1) : width;
  }

  private static int parameter(Instance instance, String name) {
    return instance.parameters().get(name).value().intValue();
  }

  @Test
  void mutationsThatBreakSomeSizeAreCaught(@TempDir Path folder) throws IOException {
    List<Mutant> mutants = new ArrayList<>();
    for (Path file : DESIGNS.files(".bsv")) {
      mutants.addAll(mutantsOf(file));
    }
    Collections.shuffle(mutants, new Random(1));
    Map<Fate, Integer> fates = new EnumMap<>(Fate.class);
    for (Mutant mutant : mutants.subList(0, Math.min(MUTANTS, mutants.size()))) {
      Path file = Files.writeString(folder.resolve(mutant.file().getFileName()), mutant.text());
      Fate fate = DeepStack.call(() -> judge(file, mutant.description()));
      fates.merge(fate, 1, Integer::sum);
      if (fate == Fate.LEFT_UNKNOWN) {
        System.out.println("left unknown: " + mutant.description());
      }
    }
    System.out.println("Of " + mutants.size() + " mutants: " + fates);
    assertThat(fates.getOrDefault(Fate.REFUTED, 0))
        .isPositive()
        .isGreaterThanOrEqualTo(9 * fates.getOrDefault(Fate.LEFT_UNKNOWN, 0));
  }

  private static Fate judge(Path file, String description) {
    ParametricDesign design = ParametricDesign.load(file);
    if (design == null) {
      return Fate.REJECTED_BY_TYPES;
    }
    Diagnostic fault = firstFault(design);
    if (fault == null) {
      return Fate.HARMLESS;
    }
    Report report = design.check();
    assertThat(report.findings())
        .as("%s is proved, but fails with %s", description, fault)
        .map(Finding::verdict)
        .containsAnyOf(Verdict.REFUTED, Verdict.UNKNOWN);
    return report.count(Verdict.REFUTED) > 0 ? Fate.REFUTED : Fate.LEFT_UNKNOWN;
  }

  private static @Nullable Diagnostic firstFault(ParametricDesign design) {
    return design.sizes(0, LARGEST_SIZE).stream()
        .map(design::elaborate)
        .filter(Objects::nonNull)
        .flatMap(outcome -> outcome.errors().stream())
        .findFirst()
        .orElse(null);
  }

  private static List<Mutant> mutantsOf(Path file) throws IOException {
    String text = Files.readString(file);
    List<Mutant> mutants = new ArrayList<>();
    for (Edit edit : EDITS) {
      Matcher found =
          Pattern.compile(edit.pattern())
              .matcher(text)
              .region(text.indexOf("endinterface"), text.length());
      while (found.find()) {
        for (String replacement : edit.replacements()) {
          String changed =
              replacement.matches("[-+]1")
                  ? "" + (Integer.parseInt(found.group()) + Integer.parseInt(replacement))
                  : replacement
                      .replace("$0", found.group())
                      .replace("$1", found.group(found.groupCount()));
          long line = text.substring(0, found.start() + 1).lines().count();
          mutants.add(
              new Mutant(
                  file,
                  text.substring(0, found.start()) + changed + text.substring(found.end()),
                  "%s:%d with `%s` for `%s`"
                      .formatted(file.getFileName(), line, changed, found.group())));
        }
      }
    }
    return mutants;
  }
}
