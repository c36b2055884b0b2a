package org.wedgekit.modfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wedgekit.modfile.Samples.HEAD;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.wedgekit.data.Sample;
import org.wedgekit.error.InputException;
import org.wedgekit.error.NoAnswerException;
import org.wedgekit.estimation.Posterior;
import org.wedgekit.estimation.Problem;
import org.wedgekit.model.Model;
import org.wedgekit.model.Observable;
import org.wedgekit.modfile.export.DynareWriter;
import org.wedgekit.solution.Solver;
import org.wedgekit.testing.SmallHeap;

/** Files that are huge, damaged or saved in odd ways. */
class HostileFilesTest {
  private static final String PRIORS =
      """
      @#define spread = 0.1
      a = 0.4;
      estimated_params; w_*, normal_pdf, 0, @{spread}; b, 1, 0, 2, gamma_pdf, 1, 0.5; stderr e, inv_gamma_pdf, 0.1, inf;
      corr e, u, 0, uniform_pdf, , , -1, 1; end;
      estimated_params_init(use_calibration); w_y, 0.1; end;
      estimated_params_bounds; b, 0.1, 3; end;
      """;

  private static final String MODEL =
      """
      // Año 1999, señal
      @#define names = ["y", "k"]
      @#define half(x) = x/2
      var w g $\\gamma$ (long_name='growth');
      trend_var(growth_factor=1.01) A;
      @#for n in [m for m in names when length(m) == 1]
      var @{n};
      @#endfor
      var(deflator=A) q;
      varexo e u; parameters a b c; predetermined_variables k;
      x = [1 2; 3 4]'; z = inv(x)*x; x(2) = 5; % MATLAB
      a = @{half(1)}; b = z(1,1);
      if x(1) > 0
        set_param_value('c', 0.9);
      else
        disp('no');
      end
      for i = 1:2, plot(i); end
      wedges; [channel='one'] w = u ~ y k(-1); end;
      channels; two: b; end;
      trends level; sigma_level = 0.1;
      model;
      # r = a*b;
      [name='output'] y = r*y(+1) + expectation(-1)(g) + w + e;
      [dynamic] k(+1) = c*k + y - steady_state(y); [static] k = 0;
      g = max(a, 0.1)*g(-2) + e(-1);
      q = A*exp(g);
      end;
      initval; q = 1; end; steady;
      shocks; var e; stderr 0.1; var u = 0.01; corr e, u = 0.2; var e; periods 1:2; values (a); end;
      multiplier(shock=e, spending=g, gross_rate=1/c); y, r; end;
      varobs g;
      measurement(frequency=quarterly, first=1999Q1, error_share=0.05);
      [name='n', frequency=annual] demean(log(p/p(-1))) = mean(y) + variance_of_sum(k, a) + level;
      end;
      stoch_simul(order=1, irf=4, conditional_variance_decomposition=[1:3]) y;
      estimation(datafile='d.csv', priors='p.priors', blocks=([w_*]), mh_replic=10, nobs=20);
      histval; y(0) = 1; end; simul(periods=5);
      """;

  private static final List<String> PIECES =
      List.of(
          ";",
          ",",
          "(",
          ")",
          "[",
          "]",
          "'",
          "\"",
          "=",
          "~",
          "*",
          "^",
          "-",
          "/*",
          "%",
          "$",
          "#",
          "\n",
          "@{",
          "@#",
          "...",
          ":",
          ".",
          "{",
          "\\",
          "end;",
          "0",
          "1e400",
          "99999999999",
          "-1",
          "nan",
          "inf",
          "y",
          "e",
          "a",
          "A",
          "model;",
          "var ",
          "é",
          "\0",
          "''",
          "()",
          "[]");

  private static Map<String, String> snapshot(String model, String priors) {
    return Map.of("model", "m.mod", "file:m.mod", model, "file:p.priors", priors);
  }

  /** Asks a file for everything that it can give. */
  private static void useFully(ModelFile file) {
    List<Runnable> uses =
        new ArrayList<>(List.of(file::model, file::modelWarnings, file::warnings, file::snapshot));
    uses.add(() -> new DynareWriter(file).write(Optional.empty(), warning -> {}));
    file.statements()
        .forEach(
            each ->
                uses.addAll(
                    List.of(each::model, each::warnings, each::scenario, each::awaitsEstimates)));
    uses.add(() -> Solver.of(file.model()).solve());
    uses.add(() -> likelihood(file));
    for (Runnable use : uses) {
      try {
        use.run();
      } catch (InputException | NoAnswerException refused) {
        assertThat(refused.getMessage()).isNotBlank().doesNotContain("Exception");
      }
    }
  }

  private static double likelihood(ModelFile file) {
    List<String> names =
        file.estimation().estimation().observables().stream().map(Observable::name).toList();
    Random random = new Random(1);
    double[][] values =
        Stream.generate(() -> random.doubles(names.size()).toArray())
            .limit(12)
            .toArray(double[][]::new);
    List<String> periods =
        IntStream.rangeClosed(1, values.length).mapToObj(Integer::toString).toList();
    Posterior posterior = Problem.of(file, new Sample(names, periods, values)).posterior();
    return posterior.explain(posterior.initial());
  }

  private static String mutate(String text, Random random) {
    StringBuilder result = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0 && result.length() > 0; edits--) {
      int at = random.nextInt(result.length());
      int end = Math.min(result.length(), at + 1 + random.nextInt(random.nextBoolean() ? 3 : 40));
      int from = random.nextInt(text.length());
      switch (random.nextInt(6)) {
        case 0 -> result.delete(at, end);
        case 1 -> result.insert(at, PIECES.get(random.nextInt(PIECES.size())));
        case 2 -> result.insert(at, text, from, Math.min(text.length(), from + random.nextInt(80)));
        case 3 -> result.setLength(random.nextInt(8) == 0 ? at : result.length());
        default -> replaceWord(result, at, random);
      }
    }
    return result.toString();
  }

  /** Swaps a whole word or number, which often leaves the syntax valid. */
  private static void replaceWord(StringBuilder text, int at, Random random) {
    List<java.util.regex.MatchResult> words =
        Pattern.compile("[\\w.]+").matcher(text).results().toList();
    if (!words.isEmpty()) {
      java.util.regex.MatchResult word = words.get(at % words.size());
      text.replace(
          word.start(),
          word.end(),
          random.nextBoolean()
              ? words.get(random.nextInt(words.size())).group()
              : PIECES.get(random.nextInt(PIECES.size())));
    }
  }

  /**
   * Reads a file at the limit of size and that many mutated ones, and prints how many were
   * accepted.
   */
  public static void main(String[] arguments) {
    int accepted = 0;
    assertThat(
            Samples.refusal(
                "var y; model; y = 0\n"
                    + IntStream.range(0, 600_000)
                        .mapToObj(i -> "+y^" + i)
                        .collect(Collectors.joining())))
        .contains("terms");
    for (int seed = 0; seed < Integer.parseInt(arguments[0]); seed++) {
      accepted += survives(seed) ? 1 : 0;
    }
    System.out.println("accepted " + accepted);
  }

  private static boolean survives(int seed) {
    Random random = new Random(seed * 7919L);
    boolean priors = seed % 4 == 0;
    String text = mutate(priors ? PRIORS : MODEL, random);
    try {
      useFully(ModelReader.restore(priors ? snapshot(MODEL, text) : snapshot(text, PRIORS)));
      return true;
    } catch (InputException refused) {
      return false;
    } catch (RuntimeException | StackOverflowError fault) {
      throw new AssertionError("seed " + seed + ":\n" + text, fault);
    }
  }

  @Test
  @Timeout(120)
  void mutatedFilesAreReadOrRefused() {
    assertThat(ModelReader.restore(snapshot(MODEL, PRIORS)).estimation().estimation().parameters())
        .hasSize(5);
    assertThat(likelihood(ModelReader.restore(snapshot(MODEL, PRIORS)))).isFinite();
    assertThat(IntStream.range(0, 300).filter(HostileFilesTest::survives).count())
        .isBetween(75L, 280L);
  }

  @Test
  @Tag("long")
  @Tag("slow")
  void tenThousandMutatedFilesAreReadOrRefusedInASmallHeap() throws Exception {
    assertThat(SmallHeap.run(512, HostileFilesTest.class, "10000")).contains("accepted");
  }

  static Stream<String> oversized() {
    return Stream.of(
        HEAD + "b = " + "(".repeat(100_000),
        HEAD + "b = " + "f(".repeat(100_000),
        "var y; model; y = " + "exp(".repeat(100_000),
        "var y; model; y = y(-501); end;",
        "@#define x = " + "[".repeat(100_000),
        "@#define x = 1:1e12",
        "@#define f(x) = f(x)\n@{f(1)}",
        "@#define s = \"ab\"\n@#for i in 1:60\n@#define s = s + s\n@#endfor",
        "@#define a = [1]\n@#for i in 1:60\n@#define a = [a, a]\n@#endfor",
        "@#define a = (1:100)^9",
        "@#for i in 1:9999\n@#for j in 1:9999\n@#endfor\n@#endfor",
        "@#if 1\n".repeat(200) + "@#endif\n".repeat(200),
        "@#for i in 1:20000\nvar y@{i};\n@#endfor",
        "@#for i in 1:9\nvar y@{i};\nmodel; y@{i} = y@{i}(-400); end;\n@#endfor",
        HEAD + "measurement; x = mean(mean(mean(y, 400), 400), 400); end;",
        HEAD + "if 1\n".repeat(1000),
        HEAD + "check;".repeat(2000));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("oversized")
  @Timeout(60)
  void refusesWhatPassesALimit(String text) {
    assertThat(Samples.refusal(text)).contains("passes the limit of");
  }

  @Test
  void refusesAFileThatIncludesItself() {
    assertThat(Samples.refusal("@#include \"model.mod\"")).contains("includes itself");
  }

  @Test
  void aLongSumIsNoNesting() {
    Model model = Samples.model("var y; varexo e; model; y = e" + " + e".repeat(20_000) + "; end;");
    assertThat(model.equations().get(0).right().evaluate(leaf -> 1)).isEqualTo(20_001);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true,LF",
    "UTF-16LE,true,CRLF",
    "UTF-16BE,false,LF",
    "ISO-8859-1,false,CRLF",
    "windows-1252,false,CR"
  })
  @org.junit.jupiter.api.parallel.ResourceLock(org.junit.jupiter.api.parallel.Resources.LOCALE)
  void anyEncodingAndLocaleGiveTheSameModel(
      String charset, boolean mark, String ends, @TempDir Path folder) throws IOException {
    String newline = ends.replace("CR", "\r").replace("LF", "\n");
    for (Map.Entry<String, String> file :
        Map.of(
                "m.mod",
                MODEL.replace("initval", "INITVAL"),
                "p.priors",
                PRIORS.replace("inv_gamma", "INV_GAMMA"))
            .entrySet()) {
      Files.writeString(
          folder.resolve(file.getKey()),
          (mark ? "\uFEFF" : "") + file.getValue().replace("\n", newline),
          Charset.forName(charset));
    }
    String clean =
        new DynareWriter(ModelReader.restore(snapshot(MODEL, PRIORS)))
            .write(Optional.empty(), warning -> {});
    Locale usual = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(mark ? "tr-TR" : "es-ES"));
      assertThat(
              new DynareWriter(ModelReader.read(folder.resolve("m.mod")))
                  .write(Optional.empty(), warning -> {}))
          .isEqualTo(clean);
    } finally {
      Locale.setDefault(usual);
    }
  }
}
