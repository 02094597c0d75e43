package dev.gavel.frontend.elaborate;

import dev.gavel.frontend.boundary.NameList;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.rules.SchedulePragma;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A scheduling request whose rules may not have been found, or given their final names, yet. */
record DraftPragma(SchedulePragma.Kind kind, List<List<Reference>> groups, Span span) {
  /** One name in an attribute. If it comes to mean neither a rule nor a method, it is dropped. */
  static final class Reference {
    final String name;
    final Span span;
    @Nullable DraftRule rule;
    boolean isMethod;

    Reference(String name, Span span) {
      this.name = name;
      this.span = span;
    }
  }

  /** Reads a scheduling attribute, and adds its names to {@code unresolved}. */
  static DraftPragma read(Attribute attribute, List<Reference> unresolved) {
    SchedulePragma.Kind kind = Objects.requireNonNull(attribute.scheduling());
    List<List<Reference>> groups = new ArrayList<>();
    for (List<String> names :
        NameList.groups(attribute.key(), attribute.value(), attribute.span())) {
      List<Reference> group = new ArrayList<>();
      for (String name : names) {
        group.add(new Reference(name, attribute.span()));
      }
      groups.add(group);
      unresolved.addAll(group);
    }
    if (kind == SchedulePragma.Kind.PREEMPTS && groups.size() != 2) {
      throw ElaborationFault.BAD_ATTRIBUTE_VALUE.error(
          attribute.span(), attribute.key(), "two names, or bracketed lists of names");
    }
    return new DraftPragma(kind, groups, attribute.span());
  }

  static List<Reference> references(List<DraftRule> rules, Span span) {
    List<Reference> references = new ArrayList<>(rules.size());
    for (DraftRule rule : rules) {
      Reference reference = new Reference(rule.name(), span);
      reference.rule = rule;
      references.add(reference);
    }
    return references;
  }

  /** Returns null if too little is left to ask anything of the scheduler. */
  @Nullable SchedulePragma finish() {
    List<List<SchedulePragma.Member>> finished = new ArrayList<>();
    for (List<Reference> group : groups) {
      List<SchedulePragma.Member> members = new ArrayList<>();
      for (Reference reference : group) {
        DraftRule rule = reference.rule;
        if (rule != null) {
          members.add(new SchedulePragma.Member(rule.name(), false));
        } else if (reference.isMethod) {
          members.add(new SchedulePragma.Member(reference.name, true));
        }
      }
      if (!members.isEmpty()) {
        finished.add(List.copyOf(members));
      }
    }
    int needed =
        switch (kind) {
          case ARBITRATE, COMPOSE, FORWARD_WRITES -> 1;
          default -> 2;
        };
    return finished.size() < needed ? null : new SchedulePragma(kind, List.copyOf(finished), span);
  }
}
