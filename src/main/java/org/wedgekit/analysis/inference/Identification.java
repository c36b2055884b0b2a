package org.wedgekit.analysis.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.wedgekit.error.InputException;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.sampling.Box;

/**
 * Local identification: the null space of Fisher's information at one point, for the observed
 * series with their gaps and frequencies. Priors play no part.
 *
 * @param rank how many combinations of the parameters the data determine
 * @param samples the number of simulated samples behind the information
 */
public record Identification(
    int rank, List<Group> unidentified, Map<String, Strength> parameters, int samples) {
  private static final double INVOLVED = 1e-8;
  private static final int FEWEST_SAMPLES = 500;
  private static final int SAMPLES_PER_PARAMETER = 8;

  /**
   * Parameters that can move together without changing the distribution of the data.
   *
   * @param determined how many combinations of them the data do determine
   */
  public record Group(List<String> names, int determined) {
    /** The finding in words. */
    public String sentence() {
      String list = String.join(", ", names).replaceFirst(", ([^,]*)$", " and $1");
      return determined == 0
          ? list + " has no effect on the observed series."
          : list
              + " are not separately identified: the data determine only "
              + determined
              + (determined == 1 ? " combination" : " combinations")
              + " of them.";
    }
  }

  /**
   * How well the data alone determine a parameter. The numbers are NaN if they do not.
   *
   * @param standardError from the inverse of the information
   * @param inflation that error over what it would be if all other parameters were known
   * @param closest the parameter whose effect is most like this one's; empty if there is none
   */
  public record Strength(
      double standardError, double inflation, String closest, double correlation) {}

  public static Identification of(Posterior posterior, double[] point) {
    List<String> names = posterior.names();
    if (names.isEmpty()) {
      throw new InputException(
          posterior.estimation().location(),
          "no parameter is estimated. List some in estimated_params.");
    }
    posterior.explain(point);
    int count = sampleCount(posterior);
    ScoreSpace space =
        new ScoreSpace(
            ArtificialSamples.at(posterior, point, count).informationRoot(point),
            scale(posterior, point));
    SimpleMatrix flat = space.flatProjection();
    Map<String, Strength> parameters = new LinkedHashMap<>();
    for (String name : names) {
      int i = parameters.size();
      double inflation = flat.get(i, i) > INVOLVED ? Double.NaN : space.inflation(i);
      Optional<Integer> closest =
          IntStream.range(0, names.size())
              .filter(j -> j != i && space.correlation(i, j) != 0)
              .boxed()
              .max(Comparator.comparingDouble(j -> Math.abs(space.correlation(i, j))));
      parameters.put(
          name,
          new Strength(
              inflation * space.unit(i),
              inflation,
              closest.map(names::get).orElse(""),
              closest.map(j -> space.correlation(i, j)).orElse(Double.NaN)));
    }
    return new Identification(space.rank(), groups(flat, names), parameters, count);
  }

  static int sampleCount(Posterior posterior) {
    return Math.max(FEWEST_SAMPLES, SAMPLES_PER_PARAMETER * posterior.names().size());
  }

  /** A large but plausible change in each parameter: its prior's spread, or else its own size. */
  public static double[] scale(Posterior posterior, double[] point) {
    return (posterior.hasPrior() ? Box.ofPrior(posterior) : Box.scaledBy(posterior, point)).scale();
  }

  /** The sets of parameters that the projection on the flat directions links. */
  private static List<Group> groups(SimpleMatrix flat, List<String> names) {
    List<Group> groups = new ArrayList<>();
    Set<Integer> placed = new HashSet<>();
    for (int first = 0; first < names.size(); first++) {
      if (flat.get(first, first) <= INVOLVED || !placed.add(first)) {
        continue;
      }
      List<Integer> members = new ArrayList<>(List.of(first));
      for (int next = 0; next < members.size(); next++) {
        int i = members.get(next);
        for (int j = 0; j < names.size(); j++) {
          boolean linked =
              Math.pow(flat.get(i, j), 2) > INVOLVED * Math.max(flat.get(i, i), flat.get(j, j));
          if (linked && flat.get(j, j) > INVOLVED && placed.add(j)) {
            members.add(j);
          }
        }
      }
      int free = (int) Math.round(members.stream().mapToDouble(i -> flat.get(i, i)).sum());
      groups.add(
          new Group(members.stream().sorted().map(names::get).toList(), members.size() - free));
    }
    return groups;
  }
}
