package org.wedgekit.consistency;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The random choices that the generators share. */
record Dice(SplittableRandom random) {
  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** A whole number, with both ends included. */
  int count(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  /** A number of three decimals, which keeps a failing file readable. */
  double between(double least, double most) {
    return Math.round(1000 * random.nextDouble(least, most)) / 1000.0;
  }

  double signed(double least, double most) {
    return (chance(0.5) ? 1 : -1) * between(least, most);
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** The numbers below a size, in a random order. */
  List<Integer> order(int size) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, new Random(random.nextLong()));
    return order;
  }
}
