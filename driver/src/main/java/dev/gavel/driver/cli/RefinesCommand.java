package dev.gavel.driver.cli;

import dev.gavel.driver.build.DeepStack;
import dev.gavel.driver.build.SourceDesign;
import dev.gavel.driver.console.Console;
import dev.gavel.frontend.symbols.ValueDecl;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.verify.refine.Claim;
import dev.gavel.verify.refine.Refinement;
import dev.gavel.verify.refine.Report;
import dev.gavel.verify.refine.ReportText;
import dev.gavel.verify.refine.Request;
import dev.gavel.verify.refine.Verdict;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gavel refines}. */
@Command(
    name = "gavel refines",
    sortOptions = false,
    description =
        "Checks that one module refines another. The verdict is PROVED, REFUTED, NO-SIMULATION,"
            + " BOUNDED(k), UNKNOWN or UNSUPPORTED, and only PROVED exits with 0.")
final class RefinesCommand implements Subcommand {
  private static final Pattern MAPPING = Pattern.compile("([^=,]+)=([^=,]+(?:,[^=,]+)*)?");
  private static final Pattern SUBSTITUTION = Pattern.compile("([^=:]+)=([^=:]+)(?::([^=:]+))?");
  private static final int DEFAULT_SECONDS = 60;
  private static final int DEFAULT_STATES = 1_000_000;

  @Parameters(index = "0", paramLabel = "FILE", description = "The source file.")
  private String file = "";

  @Parameters(index = "1", paramLabel = "IMPL", description = "The implementation.")
  private String impl = "";

  @Parameters(index = "2", paramLabel = "SPEC", description = "The specification.")
  private String spec = "";

  @Option(
      names = "--relation",
      paramLabel = "MODULE",
      description = "Prove by induction, with this module relating the states of the two.")
  private @Nullable String relation;

  @Option(
      names = "--depth",
      paramLabel = "STEPS",
      description =
          "Only search for a counterexample, of up to this length. With --relation, search this"
              + " far if the induction fails (default: "
              + Refinement.DEFAULT_DEPTH
              + ").")
  private @Nullable Integer depth;

  @Option(
      names = "--map",
      paramLabel = "STEP=RULE,...",
      description = "The rules of SPEC that answer a rule or method of IMPL, or its `reset`.")
  private List<String> mappings = new ArrayList<>();

  @Option(
      names = "--substitute",
      paramLabel = "CHILD=SPEC[:RELATION]",
      description = "Prove a child of IMPL first, and put its specification in its place.")
  private List<String> substitutions = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Give up after this long (default: " + DEFAULT_SECONDS + ").")
  private int seconds = DEFAULT_SECONDS;

  @Option(
      names = "--max-states",
      paramLabel = "N",
      description = "Give up listing states after this many (default: " + DEFAULT_STATES + ").")
  private int states = DEFAULT_STATES;

  @Option(names = "--json", description = "Print the verdict and its evidence as JSON.")
  private boolean asJson;

  @Mixin private DesignFlags design = new DesignFlags();

  /** A module could not be elaborated, and the reason has been printed. */
  private static final class Reported extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  @Override
  public int run(Invocation invocation) {
    Request request = request(invocation);
    return DeepStack.call(() -> check(request, invocation));
  }

  private int check(Request request, Invocation invocation) {
    Console console = invocation.console();
    SourceDesign source = design.load(List.of(Path.of(file)), invocation, console);
    if (source == null) {
      return ExitStatus.DESIGN_FAULT;
    }
    try {
      Report report =
          Refinement.check(
              request, (name, apart) -> elaborate(source, name, apart), console::diagnostic);
      console.output(asJson ? RefinementJson.of(report) + "\n" : ReportText.of(report));
      return report.verdict() == Verdict.PROVED ? ExitStatus.SUCCESS : ExitStatus.DESIGN_FAULT;
    } catch (Reported reported) {
      return ExitStatus.DESIGN_FAULT;
    }
  }

  private static RuleModule elaborate(SourceDesign source, String name, List<RuleModule> apart) {
    Map<QualifiedName, ModuleSignature> children = new HashMap<>();
    apart.forEach(child -> children.put(find(source, child.name()).name(), child.signature()));
    return present(source.flatten(find(source, name), children, Exprs.keepingUndefined()));
  }

  private static ValueDecl find(SourceDesign source, String name) {
    return present(source.find(name));
  }

  private static <T> T present(@Nullable T found) {
    if (found == null) {
      throw new Reported();
    }
    return found;
  }

  private Request request(Invocation invocation) {
    if (seconds < 1 || states < 1 || (depth != null && depth < 1)) {
      throw new UsageError("--timeout, --max-states and --depth must be at least 1");
    }
    if (relation == null && depth == null && !mappings.isEmpty()) {
      throw new UsageError("--map is for --relation or --depth; without them every rule is tried");
    }
    if (relation == null && depth != null && !substitutions.isEmpty()) {
      throw new UsageError("--substitute is for proofs, and --depth alone asks only for a search");
    }
    Map<String, List<String>> map = new LinkedHashMap<>();
    for (String mapping : mappings) {
      Matcher parts = match(MAPPING, mapping, "--map takes STEP=RULE,RULE,...");
      List<String> rules = parts.group(2) == null ? List.of() : List.of(parts.group(2).split(","));
      if (map.put(parts.group(1), rules) != null) {
        throw new UsageError("--map is given twice for `" + parts.group(1) + "`");
      }
    }
    Map<String, Claim> children = new LinkedHashMap<>();
    for (String text : substitutions) {
      Matcher parts = match(SUBSTITUTION, text, "--substitute takes CHILD=SPEC[:RELATION]");
      Claim claim = new Claim(parts.group(1), parts.group(2), parts.group(3));
      if (children.put(claim.impl(), claim) != null) {
        throw new UsageError("--substitute is given twice for `" + claim.impl() + "`");
      }
    }
    return new Request(
        new Claim(impl, spec, relation),
        map,
        List.copyOf(children.values()),
        depth == null ? OptionalInt.empty() : OptionalInt.of(depth),
        Duration.ofSeconds(seconds),
        states,
        invocation.workingDirectory());
  }

  private static Matcher match(Pattern pattern, String text, String usage) {
    Matcher matcher = pattern.matcher(text);
    if (!matcher.matches()) {
      throw new UsageError(usage + ", not `" + text + "`");
    }
    return matcher;
  }
}
