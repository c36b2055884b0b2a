package org.wedgekit.data.layout;

import java.util.Arrays;
import org.wedgekit.data.Labels;

/** What a column's heading says about it, in the languages of the larger agencies. */
enum Heading {
  /** Holds periods or whole dates. */
  TIME(
      "date dates time period periods timeperiod observationdate obsdate refdate obs datetime timestamp yearquarter yearmonth yearqtr fecha periodo tiempo datum zeit zeitraum periode tarih donem year years ano anio anyo anno annee jahr yil ejercicio"),
  QUARTER("quarter qtr quarters trimestre trim quartal ceyrek"),
  HALF("half semester semestre halbjahr"),
  MONTH("month months mes mois monat mese"),
  DAY("day dia jour tag giorno"),
  /** Holds the values of a long table. */
  VALUE("value values obsvalue val valor valeur wert valore deger"),
  /** Holds the names of the series in a long table. */
  NAME(
      "variable variables var series serie seriesid seriescode seriesname name nombre key code codigo indicator indicatorcode indicador mnemonic id item"),
  /** Says something about single observations, and so never tells series apart. */
  REMARK(
      "flag flags obsflag status obsstatus confstatus note notes nota notas footnote footnotes footnotecodes comment comments remark remarks lastupdate flagcodes"),
  OTHER("");

  private final String words;

  Heading(String words) {
    this.words = " " + words + " ";
  }

  static Heading of(String cell) {
    int bracket = cell.indexOf('(');
    String word = Labels.fold(bracket > 0 ? cell.substring(0, bracket) : cell);
    return Arrays.stream(values())
        .filter(kind -> kind.words.contains(" " + word + " "))
        .findFirst()
        .orElse(OTHER);
  }

  /** Whether the column says when. */
  boolean isTemporal() {
    return compareTo(DAY) <= 0;
  }
}
