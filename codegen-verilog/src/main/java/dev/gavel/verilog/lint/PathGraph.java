package dev.gavel.verilog.lint;

import dev.gavel.verilog.elaborate.Access;
import dev.gavel.verilog.elaborate.Symbol;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The combinational dependencies between the slices of one unit. All are added before any search.
 */
final class PathGraph {
  private final List<Node> nodes = new ArrayList<>();
  private final Slices<Node> drivers = new Slices<>();
  private final List<Node> trail = new ArrayList<>();
  private final List<List<Access>> loops = new ArrayList<>();
  private final Set<Symbol> onLoops = new HashSet<>();

  /** A driven slice, or a value within a process. Its inputs are complete once it is done. */
  static final class Node {
    private final @Nullable Access target;
    private final Collection<Access> sources;
    private final List<Node> parts;
    private final Set<Symbol> inputs = new HashSet<>();
    private int placeInTrail = -1;
    private boolean done;
    private boolean reported;

    private Node(@Nullable Access target, Collection<Access> sources, List<Node> parts) {
      this.target = target;
      this.sources = sources;
      this.parts = parts;
    }
  }

  /** A value that no signal holds, made from signals and from other such values. */
  static Node value(Collection<Access> sources, List<Node> parts) {
    return new Node(null, sources, parts);
  }

  void add(Access target, Collection<Access> sources, List<Node> parts) {
    Node node = new Node(target, sources, parts);
    nodes.add(node);
    drivers.add(target, node);
  }

  /** Each slice of a loop depends on the next. */
  List<List<Access>> loops() {
    nodes.forEach(this::visit);
    return loops;
  }

  /** Those on the loops that have been found. */
  Set<Symbol> symbolsOnLoops() {
    return onLoops;
  }

  /** The input ports that reach a slice. */
  Set<Symbol> inputsOf(Access slice) {
    Set<Symbol> inputs = new HashSet<>();
    for (Node driver : drivers.overlapping(slice).toList()) {
      visit(driver);
      inputs.addAll(driver.inputs);
    }
    return inputs;
  }

  private void visit(Node node) {
    if (node.done) {
      return;
    } else if (node.placeInTrail >= 0) {
      List<Access> loop =
          trail.subList(node.placeInTrail, trail.size()).stream()
              .map(on -> on.target)
              .filter(Objects::nonNull)
              .toList();
      loop.forEach(slice -> onLoops.add(slice.symbol()));
      if (!node.reported) {
        loops.add(loop);
      }
      node.reported = true;
      return;
    }
    node.placeInTrail = trail.size();
    trail.add(node);
    for (Access source : node.sources) {
      if (source.symbol().is("input")) {
        node.inputs.add(source.symbol());
      }
      node.inputs.addAll(inputsOf(source));
    }
    for (Node part : node.parts) {
      visit(part);
      node.inputs.addAll(part.inputs);
    }
    trail.remove(node.placeInTrail);
    node.done = true;
  }
}
