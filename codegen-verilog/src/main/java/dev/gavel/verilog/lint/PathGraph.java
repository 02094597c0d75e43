package dev.gavel.verilog.lint;

import dev.gavel.verilog.elaborate.Access;
import dev.gavel.verilog.elaborate.Symbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The combinational dependencies between the slices of one unit. All are added before any search.
 */
final class PathGraph {
  private final List<Node> nodes = new ArrayList<>();
  private final Slices<Node> drivers = new Slices<>();
  private final List<Node> trail = new ArrayList<>();
  private final List<List<Access>> loops = new ArrayList<>();
  private final Set<Symbol> onLoops = new HashSet<>();

  /** A driven slice. Its inputs are complete once it is done. */
  private static final class Node {
    final Access target;
    final Set<Access> sources;
    final Set<Symbol> inputs = new HashSet<>();
    int placeInTrail = -1;
    boolean done;
    boolean reported;

    Node(Access target, Set<Access> sources) {
      this.target = target;
      this.sources = sources;
    }
  }

  void add(Access target, Set<Access> sources) {
    Node node = new Node(target, sources);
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
          trail.subList(node.placeInTrail, trail.size()).stream().map(on -> on.target).toList();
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
    trail.remove(node.placeInTrail);
    node.done = true;
  }
}
