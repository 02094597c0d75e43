package dev.gavel.frontend.classic.lower;

import dev.gavel.frontend.classic.parse.ClassicParser.DefinitionsContext;
import dev.gavel.frontend.classic.parse.ClassicParser.LetContext;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Statement;
import dev.gavel.ir.diag.SyntaxFault;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Lowers the definitions of a {@code let}, which may use each other in any order, to a sequence in
 * which only those that really form a cycle are recursive.
 */
final class LocalDefinitions implements Scope.Observer {
  /** One definition, and its marks in Tarjan's search for cycles. */
  private static final class Node {
    final Definition definition;
    final Set<Node> uses = new LinkedHashSet<>();
    final List<Statement.Local> lowered = new ArrayList<>();
    int entered;
    int lowest;
    boolean emitted;

    Node(Definition definition) {
      this.definition = definition;
    }
  }

  private final Map<String, Node> definers = new LinkedHashMap<>();
  private final Set<Node> used = new LinkedHashSet<>();
  private final Deque<Node> path = new ArrayDeque<>();
  private final List<Statement.Local> ordered = new ArrayList<>();
  private int visits;

  private LocalDefinitions() {}

  /** Lowers a {@code let} or {@code letseq}, and declares its names in {@code scope}. */
  static List<Statement.Local> of(LetContext let, Scope scope) {
    if (let.LET() != null) {
      return recursive(let.definitions(), scope);
    }
    List<Statement.Local> sequence = new ArrayList<>();
    for (Definition definition :
        Definition.group(let.definitions(), Definition.Place.LOCAL, scope)) {
      sequence.addAll(lower(definition, scope));
      for (Identifier name : names(definition, scope)) {
        scope.declare(name.text());
      }
    }
    return sequence;
  }

  /** Lowers definitions that see each other, and declares their names in {@code outer}. */
  static List<Statement.Local> recursive(DefinitionsContext block, Scope outer) {
    LocalDefinitions group = new LocalDefinitions();
    Scope scope = outer.observed(group);
    List<Node> nodes = new ArrayList<>();
    for (Definition definition : Definition.group(block, Definition.Place.LOCAL, outer)) {
      Node node = new Node(definition);
      nodes.add(node);
      for (Identifier name : names(definition, outer)) {
        if (group.definers.put(name.text(), node) != null) {
          throw SyntaxFault.DEFINED_TWICE.error(name.span(), name.text());
        }
        scope.declare(name.text());
      }
    }
    for (Node node : nodes) {
      group.used.clear();
      node.lowered.addAll(lower(node.definition, scope));
      node.uses.addAll(group.used);
    }
    for (Node node : nodes) {
      group.visit(node);
    }
    for (String name : group.definers.keySet()) {
      outer.declare(name);
    }
    return group.ordered;
  }

  @Override
  public void used(String name) {
    used.add(Objects.requireNonNull(definers.get(name)));
  }

  private static List<Identifier> names(Definition definition, Scope scope) {
    if (!definition.isPattern()) {
      return List.of(definition.name());
    }
    Patterns patterns = new Patterns(scope.nested());
    patterns.of(definition.source().operation());
    return patterns.bound();
  }

  private static List<Statement.Local> lower(Definition definition, Scope scope) {
    if (!definition.isPattern()) {
      return List.of(new Statement.Define(definition.lower(scope)));
    }
    Patterns patterns = new Patterns(scope.nested());
    List<Statement.Local> steps = new ArrayList<>();
    steps.add(
        new Statement.Destructure(
            patterns.of(definition.source().operation()),
            Expressions.lower(definition.source().expression(), scope)));
    steps.addAll(patterns.furtherDefinitions());
    return steps;
  }

  private void visit(Node node) {
    if (node.entered > 0) {
      return;
    }
    node.entered = ++visits;
    node.lowest = node.entered;
    path.push(node);
    for (Node next : node.uses) {
      visit(next);
      if (!next.emitted) {
        node.lowest = Math.min(node.lowest, next.lowest);
      }
    }
    if (node.lowest == node.entered) {
      List<Node> cycle = new ArrayList<>();
      while (!node.emitted) {
        path.element().emitted = true;
        cycle.add(0, path.pop());
      }
      emit(cycle);
    }
  }

  private void emit(List<Node> cycle) {
    Node first = cycle.get(0);
    if (cycle.size() == 1 && !first.uses.contains(first)) {
      ordered.addAll(first.lowered);
      return;
    }
    List<Binding> bindings = new ArrayList<>();
    for (Node node : cycle) {
      if (!(node.lowered.get(0) instanceof Statement.Define define)
          || define.binding().signature() == null) {
        throw SyntaxFault.UNTYPED_CYCLE.error(Nodes.span(node.definition.source().operation()));
      }
      bindings.add(define.binding());
    }
    ordered.add(new Statement.Recursive(List.copyOf(bindings)));
  }
}
