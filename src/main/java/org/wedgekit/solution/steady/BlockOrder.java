package org.wedgekit.solution.steady;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The block triangular form of a sparse system: a maximum matching of equations to unknowns by
 * augmenting paths, then the strongly connected components of Tarjan (1972), "Depth-first search
 * and linear graph algorithms".
 */
final class BlockOrder {
  /** For each equation, its unknown or -1. */
  final int[] unknownOf;

  /** For each unknown, its equation or -1. */
  final int[] equationOf;

  /** The matched equations, in groups that each depend only on earlier groups. */
  final List<int[]> blocks = new ArrayList<>();

  private final int[][] incidence;

  /**
   * Orders a system.
   *
   * @param incidence for each equation, the unknowns that occur in it, the preferred one first.
   *     Later equations choose first
   */
  BlockOrder(int[][] incidence, int unknownCount) {
    this.incidence = incidence;
    unknownOf = new int[incidence.length];
    equationOf = new int[unknownCount];
    Arrays.fill(unknownOf, -1);
    Arrays.fill(equationOf, -1);
    for (int equation = incidence.length - 1; equation >= 0; equation--) {
      augment(equation);
    }
    findComponents();
  }

  /** Searches breadth first for a chain of exchanges that frees an unknown for the equation. */
  private void augment(int start) {
    Map<Integer, Integer> reachedFrom = new HashMap<>();
    Deque<Integer> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      int equation = pending.removeFirst();
      for (int unknown : incidence[equation]) {
        if (reachedFrom.putIfAbsent(unknown, equation) != null) {
          continue;
        }
        if (equationOf[unknown] >= 0) {
          pending.addLast(equationOf[unknown]);
          continue;
        }
        for (int free = unknown; free >= 0; ) {
          int taker = Objects.requireNonNull(reachedFrom.get(free));
          int released = unknownOf[taker];
          unknownOf[taker] = free;
          equationOf[free] = taker;
          free = released;
        }
        return;
      }
    }
  }

  private void findComponents() {
    int count = incidence.length;
    int[] visit = new int[count];
    int[] lowest = new int[count];
    int[] nextEdge = new int[count];
    boolean[] placed = new boolean[count];
    Deque<Integer> path = new ArrayDeque<>();
    Deque<Integer> open = new ArrayDeque<>();
    int clock = 0;
    for (int root = 0; root < count; root++) {
      if (visit[root] == 0 && unknownOf[root] >= 0) {
        path.push(root);
      }
      while (!path.isEmpty()) {
        int equation = path.getFirst();
        if (visit[equation] == 0) {
          visit[equation] = ++clock;
          lowest[equation] = clock;
          open.push(equation);
        }
        if (nextEdge[equation] < incidence[equation].length) {
          int needed = equationOf[incidence[equation][nextEdge[equation]]];
          if (needed >= 0 && visit[needed] == 0) {
            path.push(needed);
            continue;
          }
          if (needed >= 0 && !placed[needed]) {
            lowest[equation] = Math.min(lowest[equation], lowest[needed]);
          }
          nextEdge[equation]++;
          continue;
        }
        path.pop();
        if (lowest[equation] == visit[equation]) {
          IntStream.Builder block = IntStream.builder();
          while (!placed[equation]) {
            placed[open.getFirst()] = true;
            block.add(open.pop());
          }
          blocks.add(block.build().sorted().toArray());
        }
      }
    }
  }
}
