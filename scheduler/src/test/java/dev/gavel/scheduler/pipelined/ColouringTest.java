package dev.gavel.scheduler.pipelined;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ColouringTest {
  @Test
  void findsTwoGroupsWhereFirstFitNeedsFour() {
    // Each even item clashes with every odd one but its neighbour.
    List<List<Integer>> groups =
        Colouring.of(range(8), (one, other) -> one % 2 != other % 2 && one / 2 != other / 2);

    assertThat(groups).containsExactly(List.of(0, 2, 4, 6), List.of(1, 3, 5, 7));
  }

  @Property(seed = "5", tries = 40)
  void placesEveryItemOnceAndKeepsClashesApart(
      @ForAll @IntRange(max = 60) int size, @ForAll long seed) {
    Random random = new Random(seed);
    boolean[][] clash = new boolean[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        clash[i][j] = random.nextBoolean();
        clash[j][i] = clash[i][j];
      }
    }

    List<List<Integer>> groups = Colouring.of(range(size), (one, other) -> clash[one][other]);

    assertThat(groups.stream().flatMap(List::stream).sorted().toList()).isEqualTo(range(size));
    for (List<Integer> group : groups) {
      assertThat(group).noneMatch(one -> group.stream().anyMatch(other -> clash[one][other]));
    }
  }

  private static List<Integer> range(int size) {
    return IntStream.range(0, size).boxed().toList();
  }
}
