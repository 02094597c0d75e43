package dev.gavel.scheduler.model;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.ModuleSignature;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The steps that a library instance takes within one cycle. Each <i>stage</i> has its own copy of
 * every method, and does what one clock cycle of the original module would.
 *
 * <p>Stages come in chains, one for each sequence of rules that needs several. A stage sees the
 * stored state as changed by the earlier stages of its own chain alone. The changes of all chains
 * are stored, in order. The last chain is the single stage {@link #PLAIN}, whose methods keep their
 * names, so to all other rules the instance looks as it always did.
 *
 * @param module the original Verilog module
 * @param lengths of each chain but the last; stages are numbered from 0 across them
 */
public record Stages(String module, List<Integer> lengths) {
  /** The stage of the rules that are in no sequence. */
  public static final int PLAIN = -1;

  /**
   * The longest chain whose order the conflict table spells out, pair by pair. The callers of a
   * longer one are simply kept in sequence, even those that could be proved never to fire together.
   */
  public static final int LONGEST_TABULATED = 64;

  private static final String MODULE_PREFIX = "Staged";
  private static final String PARAMETER = "stages";

  /** Returns null for an instance that takes one step, as most do. */
  public static @Nullable Stages of(Instance instance) {
    ModuleSignature signature = instance.signature();
    Expr parameter = instance.parameters().get(PARAMETER);
    if (parameter == null
        || signature.origin() != ModuleSignature.Origin.LIBRARY
        || !signature.name().startsWith(MODULE_PREFIX)) {
      return null;
    }
    List<Integer> lengths = new ArrayList<>();
    for (String length : parameter.text().split(" ", -1)) {
      lengths.add(Integer.valueOf(length));
    }
    return new Stages(signature.name().substring(MODULE_PREFIX.length()), lengths);
  }

  public StagedKind kind() {
    return Objects.requireNonNull(StagedKind.ofModule(module), module);
  }

  /** The module name by which {@link #of} knows a staged instance. */
  public String stagedModule() {
    return MODULE_PREFIX + module;
  }

  /** Adds the parameter that {@link #of} reads. */
  public Map<String, Expr> addTo(Map<String, Expr> parameters, Exprs exprs) {
    Map<String, Expr> all = new LinkedHashMap<>(parameters);
    all.put(
        PARAMETER, exprs.string(String.join(" ", lengths.stream().map(String::valueOf).toList())));
    return all;
  }

  /** Takes that parameter away again. */
  public static Map<String, Expr> originalParameters(Instance staged) {
    Map<String, Expr> parameters = new LinkedHashMap<>(staged.parameters());
    parameters.remove(PARAMETER);
    return parameters;
  }

  public List<List<Integer>> chains() {
    List<List<Integer>> chains = new ArrayList<>();
    int next = 0;
    for (int length : lengths) {
      List<Integer> chain = new ArrayList<>();
      while (chain.size() < length) {
        chain.add(next++);
      }
      chains.add(chain);
    }
    chains.add(List.of(PLAIN));
    return chains;
  }

  public static String method(String name, int stage) {
    return stage == PLAIN ? name : name + "[" + stage + "]";
  }

  /** Undoes {@link #method}. */
  public static String originalMethod(String name) {
    return name.endsWith("]") ? name.substring(0, name.lastIndexOf('[')) : name;
  }

  /** The stage that {@link #method} was given. */
  public static int stageOf(String name) {
    return name.endsWith("]")
        ? Integer.parseInt(name.substring(name.lastIndexOf('[') + 1, name.length() - 1))
        : PLAIN;
  }

  public static String port(String name, int stage) {
    return stage == PLAIN ? name : name + "_s" + stage;
  }
}
