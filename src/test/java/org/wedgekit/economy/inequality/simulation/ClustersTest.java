package org.wedgekit.economy.inequality.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ClustersTest {
  @Test
  void everyRowIsInExactlyOneCluster() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      double[][] rows = new double[1 + random.nextInt(60)][];
      int levels = 1 + random.nextInt(5);
      Arrays.setAll(
          rows, i -> new double[] {0.1 * random.nextInt(levels), 7, 1e6 * random.nextInt(levels)});
      int wanted = 1 + random.nextInt(30);
      List<int[]> clusters = Clusters.of(rows, wanted);
      long distinct = Arrays.stream(rows).map(Arrays::toString).distinct().count();
      assertThat(clusters)
          .hasSize((int) Math.min(wanted, distinct))
          .noneMatch(members -> members.length == 0);
      assertThat(clusters.stream().flatMapToInt(Arrays::stream).sorted().toArray())
          .isEqualTo(IntStream.range(0, rows.length).toArray());
    }
  }

  @Test
  void aUniformSquareIsCutAlmostAsWellAsByAGrid() {
    Random random = new Random(2);
    double[][] rows = new double[20_000][];
    Arrays.setAll(rows, i -> new double[] {random.nextDouble(), 1000 * random.nextDouble()});
    double squares = 0;
    for (int[] members : Clusters.of(rows, 64)) {
      double mean = Arrays.stream(members).mapToDouble(i -> rows[i][0]).average().orElseThrow();
      squares += Arrays.stream(members).mapToDouble(i -> Math.pow(rows[i][0] - mean, 2)).sum();
    }
    assertThat(squares / rows.length).isLessThan(1.15 / 64 / 12);
  }
}
