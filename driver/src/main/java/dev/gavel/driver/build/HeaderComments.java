package dev.gavel.driver.build;

import dev.gavel.driver.build.Generation.Extra;
import dev.gavel.driver.library.Library;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.Relation;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The comments that flags ask for at the top of a Verilog file. */
final class HeaderComments {
  private HeaderComments() {}

  static String of(ModuleSignature signature, Set<Extra> extras) {
    List<String> lines = new ArrayList<>();
    if (extras.contains(Extra.VERSION_COMMENT)) {
      lines.add("Gavel " + Library.RELEASE);
    }
    if (extras.contains(Extra.TIME_COMMENT)) {
      lines.add("On " + Instant.now().truncatedTo(ChronoUnit.SECONDS));
    }
    if (extras.contains(Extra.CONFLICT_COMMENT)) {
      addConflicts(signature, lines);
    }
    if (extras.contains(Extra.BVI_COMMENT)) {
      addImportStatements(signature, lines);
    }
    StringBuilder text = new StringBuilder();
    lines.forEach(line -> text.append("// ").append(line).append('\n'));
    return text.toString();
  }

  private static void addConflicts(ModuleSignature signature, List<String> lines) {
    for (MethodSignature first : signature.methods()) {
      Map<Relation, List<String>> partners = new EnumMap<>(Relation.class);
      for (MethodSignature second : signature.methods()) {
        Relation relation = signature.conflicts().relation(first.name(), second.name());
        partners.computeIfAbsent(relation, unused -> new ArrayList<>()).add(second.name());
      }
      lines.add("Method " + first.name());
      partners.forEach(
          (relation, names) -> {
            String label = relation.name().toLowerCase(Locale.ROOT).replace('_', ' ');
            lines.add("  " + label + ": " + String.join(", ", names));
          });
    }
  }

  private static void addImportStatements(ModuleSignature signature, List<String> lines) {
    List<MethodSignature> methods = signature.methods();
    for (int i = 0; i < methods.size(); i++) {
      for (MethodSignature other : methods.subList(i, methods.size())) {
        String first = methods.get(i).name();
        String second = other.name();
        String statement =
            switch (signature.conflicts().relation(first, second)) {
              case CONFLICT_FREE -> first + " CF " + second;
              case CONFLICT -> first + " C " + second;
              case BEFORE, EITHER -> first + " SB " + second;
              case BEFORE_RESTRICTED, EITHER_RESTRICTED -> first + " SBR " + second;
              case AFTER -> second + " SB " + first;
              case AFTER_RESTRICTED -> second + " SBR " + first;
            };
        lines.add("schedule " + statement + ";");
      }
    }
    for (ModuleSignature.Path path : signature.paths()) {
      lines.add("path (" + path.input() + ", " + path.output() + ");");
    }
  }
}
