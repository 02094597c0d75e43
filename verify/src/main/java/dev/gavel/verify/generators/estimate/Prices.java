package dev.gavel.verify.generators.estimate;

import dev.gavel.frontend.symbols.CompiledPackage;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.symbols.Pragma;
import dev.gavel.frontend.symbols.ValueDecl;
import dev.gavel.ir.diag.CheckFault;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.arithmetic.Terms;
import dev.gavel.verify.generators.symbolic.Event;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What operators, the library's primitives and imported modules cost. */
final class Prices {
  static final String STATE_BITS = "state bits";
  static final String GATES = "gates";

  private final Packages packages;
  private final Terms terms;
  private final Properties table = new Properties();

  Prices(Packages packages, Terms terms) {
    this.packages = packages;
    this.terms = terms;
    try (InputStream in = Prices.class.getResourceAsStream("prices.properties")) {
      table.load(Objects.requireNonNull(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Term gatesOf(String operator, Term width) {
    return Objects.requireNonNull(listed("gates." + operator, Map.of("w", width)));
  }

  /** Returns null if nobody has said. The logic inside the library's primitives is left out. */
  @Nullable Term of(Event.Instance instance, String measure) {
    CompiledPackage owner =
        Objects.requireNonNull(packages.find(instance.importer().packageName()));
    if (owner.isLibrary()) {
      return measure.equals(GATES)
          ? terms.number(0)
          : listed("state." + instance.module(), instance.parameters());
    }
    ValueDecl importer = packages.findValue(instance.importer());
    Pattern declaration = Pattern.compile("(?:^|;)\\s*" + measure + "\\s*=([^;]*)");
    for (Pragma pragma : importer == null ? List.<Pragma>of() : importer.pragmas()) {
      Matcher found = declaration.matcher(String.join(";", pragma.values()));
      if (pragma.name().equals("doc") && found.find()) {
        try {
          return Formula.read(found.group(1), instance.parameters(), terms);
        } catch (Formula.Malformed e) {
          throw CheckFault.BAD_COST.error(pragma.span(), measure, String.valueOf(e.getMessage()));
        }
      }
    }
    return null;
  }

  /** Returns null if the table has no entry, or a parameter is known only to Verilog. */
  private @Nullable Term listed(String key, Map<String, Term> parameters) {
    String formula = table.getProperty(key);
    try {
      return formula == null ? null : Formula.read(formula, parameters, terms);
    } catch (Formula.Malformed e) {
      return null;
    }
  }
}
