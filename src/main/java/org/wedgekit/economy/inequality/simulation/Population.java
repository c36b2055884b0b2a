package org.wedgekit.economy.inequality.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.wedgekit.economy.inequality.expansion.Block;
import org.wedgekit.economy.inequality.expansion.Point;
import org.wedgekit.economy.inequality.expansion.Rule;

/** Households of equal weight, by type. Each is a row of its variables, states first. */
public final class Population {
  private final List<Block> blocks;
  private final List<double[][]> households;

  /** Some households of one type, by their positions. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Group(int type, int[] members) {}

  /** Takes over the rows, of which there is at least one for each block. */
  public Population(List<Block> blocks, List<double[][]> households) {
    this.blocks = blocks;
    this.households = households;
  }

  public int size() {
    return households.stream().mapToInt(rows -> rows.length).sum();
  }

  /** About so many groups of similar households, shared among the types by their numbers. */
  public List<Group> groups(int count) {
    List<Group> groups = new ArrayList<>();
    for (int type = 0; type < blocks.size(); type++) {
      int states = blocks.get(type).states().size();
      double[][] rows =
          Arrays.stream(households.get(type))
              .map(row -> Arrays.copyOf(row, states))
              .toArray(double[][]::new);
      for (int[] members :
          Clusters.of(rows, (int) Math.round((double) count * rows.length / size()))) {
        groups.add(new Group(type, members));
      }
    }
    return groups;
  }

  /** The distribution with one point for each group. */
  public List<Point> points(List<Group> groups) {
    int size = size();
    return groups.parallelStream().map(group -> point(group, size)).toList();
  }

  private Point point(Group group, int size) {
    int states = blocks.get(group.type()).states().size();
    double[][] rows = households.get(group.type());
    int count = group.members().length;
    double[] mean = new double[states];
    double[] spread = new double[states * states];
    for (int member : group.members()) {
      for (int i = 0; i < states; i++) {
        mean[i] += rows[member][i] / count;
      }
    }
    for (int member : group.members()) {
      for (int i = 0; i < states; i++) {
        for (int j = 0; j < states; j++) {
          spread[i * states + j] +=
              (rows[member][i] - mean[i]) * (rows[member][j] - mean[j]) / count;
        }
      }
    }
    return new Point(group.type(), (double) count / size, mean, spread);
  }

  /** The households after following their group's rule, with shocks by type and household. */
  Population next(List<Group> groups, List<Rule> rules, List<double[][]> shocks) {
    List<double[][]> next = households.stream().map(double[][]::clone).toList();
    IntStream.range(0, groups.size())
        .parallel()
        .forEach(
            k -> {
              int type = groups.get(k).type();
              double[][] rows = next.get(type);
              for (int member : groups.get(k).members()) {
                rows[member] = rules.get(k).apply(rows[member], shocks.get(type)[member]);
              }
            });
    return new Population(blocks, next);
  }

  /** Normal shocks by type and household. */
  List<double[][]> drawShocks(NormalizedGaussianSampler normal) {
    List<double[][]> shocks = new ArrayList<>();
    for (int type = 0; type < blocks.size(); type++) {
      List<Block.Shock> kinds = blocks.get(type).shocks();
      double[][] draws = new double[households.get(type).length][kinds.size()];
      for (double[] draw : draws) {
        Arrays.setAll(draw, i -> kinds.get(i).sd() * normal.sample());
      }
      shocks.add(draws);
    }
    return shocks;
  }

  /** The values of a variable, among the households that have it. */
  public double[] values(String variable) {
    DoubleStream.Builder values = DoubleStream.builder();
    for (int type = 0; type < blocks.size(); type++) {
      int place = blocks.get(type).variables().indexOf(variable);
      if (place >= 0) {
        Arrays.stream(households.get(type)).forEach(row -> values.add(row[place]));
      }
    }
    return values.build().toArray();
  }
}
