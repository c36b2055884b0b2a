package org.wedgekit.data.layout;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wedgekit.data.Frequency;
import org.wedgekit.data.Labels;
import org.wedgekit.data.Period;

/**
 * Reads one cell as a date. The cell is cut into numbers and words, each is given a letter, and the
 * string of letters picks the reading: "Q1 1999" and "1999-T1" are qnY and Yqn.
 */
final class DateSpelling {
  private static final int LONGEST = 40;

  /** As in spreadsheets, a year of two digits lies between 1930 and 2029. */
  private static final int PIVOT = 30;

  private static final Pattern NUMERAL = Pattern.compile("(\\d{4,8})(?:[.,](\\d*))?");
  private static final Pattern EXPONENT = Pattern.compile("\\d+(\\.\\d+)?[eE][-+]?\\d\\d?");
  private static final Pattern TOKEN = Pattern.compile("\\G(\\d+|[a-z]+)[-/.:,_ ()']*");
  private static final Pattern SUFFIX =
      Pattern.compile(
          "( *\\*+| *\\(([pearf]|prov\\.?)\\)| *\\[.*]|(?<=\\d) ?[per]"
              + "|[ t]\\d{1,2}:\\d\\d(:\\d\\d(\\.\\d+)?)? ?([ap]m|z|utc|[-+]\\d\\d:?\\d\\d)?)$");

  private static final List<String> ROMAN = List.of("i", "ii", "iii", "iv");
  private static final List<String> MONTHS =
      List.of(
          "jan january ene enero janv janvier januar gen gennaio janeiro oca ocak",
          "feb february febrero fev fevr fevrier februar febbraio fevereiro sub subat",
          "mar march marzo mars marz mrz marco mart",
          "apr april abr abril avr avril aprile nis nisan",
          "may mayo mai mag maggio maio mayis",
          "jun june junio juin juni giu giugno junho haz haziran",
          "jul july julio juil juillet juli lug luglio julho tem temmuz",
          "aug august ago agosto aout agu agustos",
          "sep sept september septiembre septembre set settembre setembro eyl eylul",
          "oct october octubre octobre okt oktober ott ottobre out outubro eki ekim",
          "nov november noviembre novembre novembro kas kasim",
          "dec december dic diciembre decembre dez dezember dicembre dezembro ara aralik");

  private static final Map<String, Token> WORDS = words();

  private record Token(String kind, int value, int digits) {}

  private DateSpelling() {}

  private static Map<String, Token> words() {
    Map<String, Token> words = new HashMap<>();
    BiConsumer<String, Token> add =
        (list, token) -> Arrays.stream(list.split(" ", -1)).forEach(w -> words.put(w, token));
    IntStream.range(0, 12).forEach(m -> add.accept(MONTHS.get(m), new Token("N", m + 1, 0)));
    IntStream.range(0, 4).forEach(q -> add.accept(ROMAN.get(q), new Token("n", q + 1, 0)));
    add.accept("q t k qtr quarter trim trimestre quartal", new Token("q", 0, 0));
    add.accept("h s sem half semester semestre", new Token("h", 0, 0));
    add.accept("m mes month", new Token("m", 0, 0));
    add.accept("w", new Token("w", 0, 0));
    add.accept("y a x yr year ano annual", new Token("y", 0, 0));
    add.accept("de del of st nd rd th er o eme", new Token("", 0, 0));
    return words;
  }

  static Optional<Stamp> parse(String cell) {
    if (cell.length() < 4 || cell.length() > LONGEST || cell.startsWith("-")) {
      return Optional.empty();
    }
    String text =
        EXPONENT.matcher(cell).matches()
            ? new BigDecimal(cell).stripTrailingZeros().toPlainString()
            : SUFFIX.matcher(Labels.plain(cell).replace('\u2013', '-')).replaceFirst("");
    Matcher numeral = NUMERAL.matcher(text);
    try {
      if (numeral.matches()) {
        return numeral(
            Integer.parseInt(numeral.group(1)), Objects.requireNonNullElse(numeral.group(2), ""));
      }
      return spelled(text);
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /** Whether a cell gives its year in two digits. */
  static boolean hasShortYear(String cell) {
    return !cell.matches("(?s).*\\d{4}.*");
  }

  private static Optional<Stamp> numeral(int whole, String fraction) {
    Stamp.Numeral numeral = new Stamp.Numeral(whole, fraction);
    if (whole < 100_000) {
      return whole >= 1000 && whole < 75_000 ? Optional.of(numeral) : Optional.empty();
    }
    if (numeral.remainder() > 0) {
      return Optional.empty();
    }
    return whole < 1_000_000
        ? part(whole / 100, new Token("n", whole % 100, 2))
        : day(whole / 10_000, whole / 100 % 100, whole % 100);
  }

  private static Optional<Stamp> spelled(String text) {
    StringBuilder shape = new StringBuilder();
    List<Token> numbers = new ArrayList<>();
    Matcher match = TOKEN.matcher(text);
    int end = 0;
    while (match.find()) {
      Token token = token(match.group(1));
      shape.append(token.kind());
      if (token.kind().matches("[YNn]")) {
        numbers.add(token);
      }
      end = match.end();
    }
    if (end < text.length() || numbers.isEmpty()) {
      return Optional.empty();
    }
    if (numbers.size() == 3) {
      return day(shape.toString(), numbers, text.contains("."));
    }
    Token one = numbers.get(0);
    Token two = numbers.get(numbers.size() - 1);
    boolean yearFirst = one.kind().equals("Y") || (one.digits() == 2 && two.digits() == 1);
    int year = year(yearFirst ? one : two);
    Token part = yearFirst ? two : one;
    return switch (shape.toString()) {
      case "Y", "Yy", "yY" -> period(Frequency.ANNUAL, one.value(), 1);
      case "Yqn", "qnY", "nqY", "Ynq", "nqn", "qnn" ->
          period(Frequency.QUARTERLY, year, part.value());
      case "Yhn", "hnY", "nhY" -> period(Frequency.SEMIANNUAL, year, part.value());
      case "Ymn", "mnY", "YN", "NY", "Nn" -> period(Frequency.MONTHLY, year, part.value());
      case "Yn", "nY" ->
          part.digits() == 0 ? period(Frequency.QUARTERLY, year, part.value()) : part(year, part);
      case "Ywn" -> week(year, part.value());
      default -> Optional.empty();
    };
  }

  private static Token token(String word) {
    if (!Character.isDigit(word.charAt(0))) {
      return WORDS.getOrDefault(word, new Token("?", 0, 0));
    }
    boolean fits = word.length() <= 2 || word.length() == 4;
    return fits
        ? new Token(word.length() == 4 ? "Y" : "n", Integer.parseInt(word), word.length())
        : new Token("?", 0, 0);
  }

  private static int year(Token token) {
    if (token.digits() == 2) {
      return token.value() + (token.value() < PIVOT ? 2000 : 1900);
    }
    return token.value();
  }

  private static Optional<Stamp> day(String shape, List<Token> numbers, boolean dotted) {
    int first = numbers.get(0).value();
    int second = numbers.get(1).value();
    int year = year(numbers.get(2));
    return switch (shape) {
      case "Ynn", "YNn" -> day(first, second, numbers.get(2).value());
      case "nNY", "nNn" -> day(year, second, first);
      case "NnY", "Nnn" -> day(year, first, second);
      case "nnY", "nnn" -> {
        Optional<LocalDate> dayFirst = date(year, second, first);
        Optional<LocalDate> monthFirst = date(year, first, second);
        yield dayFirst
            .or(() -> monthFirst)
            .map(any -> new Stamp.Slashed(dayFirst, monthFirst, dotted));
      }
      default -> Optional.empty();
    };
  }

  private static Optional<Stamp> day(int year, int month, int day) {
    return date(year, month, day)
        .map(date -> new Stamp.Exact(Period.containing(date, Frequency.DAILY)));
  }

  private static Optional<LocalDate> date(int year, int month, int day) {
    boolean exists =
        isYear(year) && month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day);
    return exists ? Optional.of(LocalDate.of(year, month, day)) : Optional.empty();
  }

  private static Optional<Stamp> week(int year, int week) {
    LocalDate monday =
        LocalDate.of(year, 1, 4)
            .with(IsoFields.WEEK_OF_WEEK_BASED_YEAR, week)
            .with(DayOfWeek.MONDAY);
    return day(monday.getYear(), monday.getMonthValue(), monday.getDayOfMonth());
  }

  private static Optional<Stamp> part(int year, Token part) {
    boolean exists = isYear(year) && part.value() >= 1 && part.value() <= 12;
    return exists
        ? Optional.of(new Stamp.Part(year, part.value(), part.digits() == 2))
        : Optional.empty();
  }

  private static Optional<Stamp> period(Frequency frequency, int year, int part) {
    boolean exists = isYear(year) && part >= 1 && part <= frequency.perYear();
    return exists
        ? Optional.of(new Stamp.Exact(Period.of(frequency, year, part)))
        : Optional.empty();
  }

  private static boolean isYear(int year) {
    return year >= 1000 && year <= 2999;
  }
}
