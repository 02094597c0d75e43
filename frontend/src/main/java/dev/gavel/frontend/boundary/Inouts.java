package dev.gavel.frontend.boundary;

import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.rules.Clock;
import dev.gavel.ir.rules.InoutNet;
import dev.gavel.ir.rules.Port;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Merges the inout ports of the module and of its instances into nets. */
public final class Inouts {
  /** A port of an instance, or with no instance one of the module's own. */
  private record End(@Nullable String instance, Port port) {}

  private record Link(Thunk first, Thunk second, Span span) {}

  private final List<End> ends = new ArrayList<>();

  /** Leads from each end towards the first end of its net. */
  private final List<Integer> leaders = new ArrayList<>();

  private final List<Link> links = new ArrayList<>();

  InoutValue add(
      @Nullable String instance, Port port, @Nullable Clock clock, @Nullable Expr reset) {
    leaders.add(ends.size());
    ends.add(new End(instance, port));
    return new InoutValue(ends.size() - 1, clock, reset);
  }

  /** Puts two inouts on one net. They are evaluated last, as an instance's arguments are. */
  public void link(Thunk first, Thunk second, Span span) {
    links.add(new Link(first, second, span));
  }

  /** Makes all the links, and returns the nets that have any bits. */
  public List<InoutNet> nets(Evaluator evaluator) {
    for (Link link : links) {
      Span outer = evaluator.moveTo(link.span());
      InoutValue first = InoutValue.force(evaluator, link.first());
      InoutValue second = InoutValue.force(evaluator, link.second());
      if (Domains.clash(first.clock, second.clock)) {
        throw ElaborationFault.INOUT_IN_WRONG_DOMAIN.error(link.span());
      }
      int one = leaderOf(first.end);
      int other = leaderOf(second.end);
      leaders.set(Math.max(one, other), Math.min(one, other));
      evaluator.returnTo(outer);
    }
    Map<Integer, List<End>> members = new LinkedHashMap<>();
    for (int i = 0; i < ends.size(); i++) {
      if (ends.get(i).port().width() > 0) {
        members.computeIfAbsent(leaderOf(i), unused -> new ArrayList<>()).add(ends.get(i));
      }
    }
    List<InoutNet> nets = new ArrayList<>();
    for (List<End> net : members.values()) {
      nets.add(net(net));
    }
    return List.copyOf(nets);
  }

  private int leaderOf(int end) {
    int leader = end;
    while (leaders.get(leader) != leader) {
      leader = leaders.get(leader);
    }
    leaders.set(end, leader);
    return leader;
  }

  private static InoutNet net(List<End> members) {
    List<String> ownPorts = new ArrayList<>();
    List<InoutNet.Pin> pins = new ArrayList<>();
    for (End end : members) {
      String instance = end.instance();
      if (instance == null) {
        ownPorts.add(end.port().name());
      } else {
        pins.add(new InoutNet.Pin(instance, end.port().name()));
      }
    }
    return new InoutNet(members.get(0).port().width(), List.copyOf(ownPorts), List.copyOf(pins));
  }
}
