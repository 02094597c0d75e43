package dev.gavel.verilog.names;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Names the terms that get a wire. A term takes the first of these that it has: the name of the net
 * that it drives, its name in the source, a spelling of all that it computes, the name of the only
 * wire that reads it, or a digest of its structure. None of them depends on the order or the number
 * of other terms.
 */
public final class TermNamer {
  private final Exprs exprs;
  private final Map<Expr, List<String>> netNames;
  private final Spelling spelling;
  private final Digests shallow;
  private final Digests deep;

  /** {@code netNames} lists the nets that each term drives. */
  public TermNamer(Exprs exprs, Map<Expr, List<String>> netNames) {
    this.exprs = exprs;
    this.netNames = netNames;
    spelling = new Spelling(exprs);
    shallow = new Digests(exprs::nameHint);
    deep = new Digests(term -> null);
  }

  /** Returns null for a term that is best named after what reads it. */
  public @Nullable String ownName(Expr term) {
    List<String> nets = netNames.getOrDefault(term, List.of());
    String hint = exprs.nameHint(term);
    if (!nets.isEmpty() && (hint == null || nets.size() == 1)) {
      return nets.get(0);
    }
    return hint != null ? hint : spelling.whole(term);
  }

  /** Claims a name in {@code namespace} for each of {@code terms}. */
  public Map<Expr, String> name(List<Expr> terms, Namespace namespace) {
    Map<Expr, String> names = new HashMap<>();
    Map<String, Integer> contenders = new HashMap<>();
    for (Expr term : terms) {
      String own = ownName(term);
      String wanted = own != null ? own : spelling.gist(term) + "_" + shallow.of(term);
      names.put(term, wanted);
      contenders.merge(wanted, 1, Integer::sum);
    }
    for (Expr term : terms) {
      String wanted = names.getOrDefault(term, "");
      boolean isContested = contenders.getOrDefault(wanted, 0) > 1 || !namespace.isFree(wanted);
      names.put(term, namespace.claim(isContested ? wanted + "_" + deep.of(term) : wanted));
    }
    return names;
  }
}
