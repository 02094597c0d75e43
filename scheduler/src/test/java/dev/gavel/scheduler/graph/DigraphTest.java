package dev.gavel.scheduler.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DigraphTest {
  @Test
  void aNodeWaitsForItsPredecessorsRatherThanPullingThemForward() {
    Digraph graph = new Digraph(3);
    graph.addEdge(2, 0);
    assertThat(graph.sort()).containsExactly(1, 2, 0);
  }

  @Property(seed = "1", tries = 200)
  void sortingPointsEveryEdgeForward(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 2 + random.nextInt(40);
    List<Integer> hidden = new ArrayList<>();
    for (int node = 0; node < size; node++) {
      hidden.add(random.nextInt(node + 1), node);
    }
    Digraph graph = new Digraph(size);
    for (int edge = 0; edge < size; edge++) {
      int from = random.nextInt(size - 1);
      graph.addEdge(hidden.get(from), hidden.get(from + 1 + random.nextInt(size - from - 1)));
    }
    List<Integer> order = Arrays.stream(graph.sort()).boxed().toList();
    assertThat(order).containsExactlyInAnyOrderElementsOf(hidden);
    for (int from = 0; from < size; from++) {
      for (int to : graph.successors(from).toArray()) {
        assertThat(order.indexOf(from)).isLessThan(order.indexOf(to));
      }
    }
  }

  @Test
  void findsOneShortestCyclePerComponent() {
    Digraph graph = new Digraph(5);
    graph.addEdge(0, 1);
    graph.addEdge(1, 2);
    graph.addEdge(2, 0);
    graph.addEdge(1, 0);
    graph.addEdge(2, 3);
    graph.addEdge(4, 4);
    assertThat(graph.cycles()).containsExactly(List.of(0, 1), List.of(4));
  }
}
