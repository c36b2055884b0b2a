package org.wedgekit.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.wedgekit.error.InputException;
import org.wedgekit.error.Location;

/**
 * Computes observed series from raw columns and lines them up on a model's periods.
 *
 * <p>Each formula is evaluated at one frequency: that of its span, or else the coarsest among the
 * model and its columns. Finer columns are averaged first. A value is seen in the model period in
 * which its own period ends.
 */
public final class Alignment {
  /**
   * One series to observe.
   *
   * @param span model periods to one observation, or 0 to take it from the data. With 1, a table at
   *     the model's frequency is taken cell by cell, as Dynare takes it
   */
  public record Request(String name, SeriesFormula formula, int span, Location location) {}

  private final Map<String, List<Series>> columns;
  private final Frequency model;

  private Alignment(Map<String, List<Series>> columns, Frequency model) {
    this.columns = columns;
    this.model = model;
  }

  /**
   * The observations of some series over a range of periods.
   *
   * @throws InputException if the data do not hold what is asked for
   */
  public static Sample align(Dataset data, List<Request> requests, SampleRange range) {
    Map<String, List<Series>> columns = new LinkedHashMap<>();
    for (Request request : requests) {
      Set<String> names = FormulaValues.columns(request.formula());
      if (names.isEmpty()) {
        throw new InputException(
            request.location(), "'" + request.name() + "' names no series of the data.");
      }
      names.forEach(name -> columns.computeIfAbsent(name, n -> data.find(n, request.location())));
    }
    if (columns.isEmpty()) {
      throw new InputException(
          range.location(), "nothing is observed. Declare the observed series.");
    }
    Frequency model = ModelCalendar.settle(columns, range);
    Alignment alignment = new Alignment(columns, model);
    List<Map<String, Series>> inputs = requests.stream().map(alignment::inputs).toList();
    List<Series> used = new ArrayList<>();
    for (Request request : requests) {
      for (String name : FormulaValues.columns(request.formula())) {
        used.add(nearest(alignment.versions(name), alignment.declared(request)));
      }
    }
    List<Period> periods = ModelCalendar.periods(used, model, range);
    double[][] values = new double[periods.size()][requests.size()];
    for (int i = 0; i < requests.size(); i++) {
      double[] column = alignment.observe(requests.get(i), inputs.get(i), periods);
      for (int t = 0; t < column.length; t++) {
        values[t][i] = column[t];
      }
    }
    return new Sample(
        requests.stream().map(Request::name).toList(),
        periods.stream().map(Period::toString).toList(),
        values,
        ModelCalendar.number(periods.get(0), used, range));
  }

  /** The columns of a formula, all at the frequency at which it is evaluated. */
  private Map<String, Series> inputs(Request request) {
    Frequency declared = declared(request);
    Set<String> names = FormulaValues.columns(request.formula());
    Frequency common = declared;
    for (String name : names) {
      Series series = source(name, declared, request);
      if (declared.isFinerThan(series.frequency()) && request.span() > 0) {
        throw new InputException(
            request.location(),
            "'%s' is observed as %s, but '%s' in %s is %s. Declare it with frequency=%s in a"
                    .formatted(
                        request.name(),
                        declared,
                        name,
                        series.file(),
                        series.frequency(),
                        series.frequency())
                + " measurement block, or bring data at the right frequency.");
      }
      common = common.isFinerThan(series.frequency()) ? series.frequency() : common;
    }
    Map<String, Series> inputs = new HashMap<>();
    for (String name : names) {
      inputs.put(name, Resampling.average(source(name, common, request), common));
    }
    return inputs;
  }

  private Series source(String name, Frequency wanted, Request request) {
    Series series = nearest(versions(name), wanted);
    if (request.span() == 1 && series.frequency() == model) {
      return series;
    }
    Series own = series.atOwnFrequency();
    // Equal values may be no accident of layout: a tax rate is a true quarterly series too.
    boolean full = series.observations().size() > own.observations().size();
    return request.span() > 0 && full && wanted.isFinerThan(own.frequency()) ? series : own;
  }

  private List<Series> versions(String name) {
    return Objects.requireNonNull(columns.get(name));
  }

  /** The version at a frequency, or else the next finer one, or else the next coarser. */
  private static Series nearest(List<Series> versions, Frequency wanted) {
    Comparator<Series> fineness = Comparator.comparingInt(s -> s.frequency().perYear());
    return versions.stream()
        .filter(series -> !wanted.isFinerThan(series.frequency()))
        .min(fineness)
        .orElseGet(() -> Collections.max(versions, fineness));
  }

  /** The coarsest frequency whose periods make up the span. */
  private Frequency declared(Request request) {
    if (request.span() > 1 && model.dividesYear()) {
      for (Frequency frequency : Frequency.values()) {
        int perYear = frequency.perYear();
        if (frequency.dividesYear()
            && model.perYear() % perYear == 0
            && request.span() % (model.perYear() / perYear) == 0) {
          return frequency;
        }
      }
    }
    return model;
  }

  private double[] observe(Request request, Map<String, Series> inputs, List<Period> periods) {
    Frequency frequency = inputs.values().iterator().next().frequency();
    Period first = periods.get(0);
    Period last = periods.get(periods.size() - 1);
    Period from = first.start(frequency);
    int count = last.plus(1).start(frequency).index() - from.index();
    int width = frequency == model ? 1 : model.perYear() / frequency.perYear();
    int stride = Math.max(1, request.span() / width);
    double[] own =
        new FormulaValues(inputs, from, count, stride, request.location()).of(request.formula());
    double[] seen = new double[periods.size()];
    Arrays.fill(seen, Double.NaN);
    int previous = -1;
    for (int t = 0; t < count; t++) {
      if (Double.isNaN(own[t])) {
        continue;
      }
      if (previous >= 0 && t - previous < stride) {
        throw new InputException(
            request.location(),
            "'%s' is observed once in %s periods, but has values in both %s and %s. Change its"
                    .formatted(request.name(), request.span(), from.plus(previous), from.plus(t))
                + " frequency, or leave the cells between observations empty.");
      }
      previous = t;
      seen[from.plus(t).end(model).index() - first.index()] = own[t];
    }
    if (previous < 0) {
      throw new InputException(
          request.location(),
          "'%s' has no observation from %s to %s. Change the sample, or leave the series out."
              .formatted(request.name(), first, last));
    }
    return seen;
  }
}
