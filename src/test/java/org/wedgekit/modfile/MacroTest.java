package org.wedgekit.modfile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wedgekit.model.Model;
import org.wedgekit.modfile.macro.MacroProcessor;
import org.wedgekit.modfile.source.Sources;
import org.wedgekit.testing.Outside;

class MacroTest {

  private static final String EXPRESSIONS =
      """
      @#define a = [1, 2.5, "x", (1, 2), true]
      @#define s = "hello"
      @#define twice(x) = 2*x
      @#define flag
      @{a} @{1/3} @{1e20} @{1e-5} @{123456.789} @{-2^2} @{2^-1} @{1+1:3} @{5:-2:0} @{3:1} @{0:0.25:1}
      @{[i^2 for i in 1:4 when i > 1]} @{[i in 1:4 when i > 2]} @{[i+j for (i, j) in [1, 2]*[3, 4]]}
      @{[1, 2]^2} @{[1, 2]|[2, 3]} @{[1, 2, 3]&[3, 2]} @{[1, 2, 3]-[2]} @{[1]+[1]} @{2 in [1, 2]}
      @{s[2:3]} @{s + "!"} @{s < "z"} @{a[3]} @{a[1:2]} @{length(s)} @{isempty([])} @{sum(1:4)}
      @{twice(twice(3))} @{flag} @{defined(flag)} @{defined(other)} @{!0} @{1 == 1 && 2 > 3 || true}
      @{(string) 1} @{(real) "2.5"} @{(bool) 2} @{(array) 1} @{(tuple) [1, 2]} @{isreal(1)} @{isstring(1)}
      @{mod(7, 3)} @{floor(-1.5)} @{round(2.5)} @{trunc(-1.7)} @{max(1, 2)} @{ln(1)} @{normcdf(0)}
      @#for (i, j) in [(1, 2), (3, 4)] when i > 1
      pair @{i} @{j}
      @#endfor
      @#if flag == 0
      no
      @#elseif flag == 1 // a comment
        @# ifndef other
      yes
        @# endif
      @#else
      no
      @#endif
      @#define long = [1, \\\\
         2]
      @{long}
      """;

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+"));
  }

  private static String expand(String text) {
    return MacroProcessor.expand(
            Sources.of(Map.of("m.mod", text)), "m.mod", List.of(), 0, echo -> {})
        .rawWhile(c -> true);
  }

  @Test
  void expandsLoopsAndSubstitutions() {
    assertThat(expand("@#for c in [\"H\", \"F\"]\nx_@{c}(@{1-2})\n@#endfor\n"))
        .isEqualTo("x_H(-1)\nx_F(-1)\n");
  }

  @Test
  void actsInsideBlockCommentsAndOnTheFirstLinesOptions() {
    assertThat(Samples.b("/*\n@#define n = 3\n*/\nb = @{n};")).isEqualTo(3);
    assertThat(expand("// --+ options: -Dn=2 +--\n@{n}")).endsWith("\n2\n");
  }

  @Test
  void theCommandLineDefinesVariablesAndARunKeepsThem() {
    ModelFile file =
        ModelReader.parse(
            Samples.HEAD + "@#ifndef n\n@#define n = 1\n@#endif\nb = @{n};",
            ReadOptions.DEFAULT.withMacros(List.of("m=2", "n=2*m")));
    assertThat(ModelReader.restore(file.snapshot()).model().parameters()).containsEntry("b", 4.0);
  }

  @Test
  void includesRelativeToEachFileAndKeepsItsLines(@TempDir Path folder) throws IOException {
    Files.createDirectories(folder.resolve("parts/more"));
    Files.writeString(
        folder.resolve("m.mod"),
        "@#includepath \"parts/more\"\n@#include \"parts/a.inc\"\n@#include \"c.inc\"\n");
    Files.writeString(folder.resolve("parts/a.inc"), "@#include \"b.inc\"\n");
    Files.writeString(folder.resolve("parts/b.inc"), Samples.HEAD);
    Files.writeString(folder.resolve("parts/more/c.inc"), "b = 7;\n");
    Model model = ModelReader.read(folder.resolve("m.mod")).model();
    assertThat(model.parameters()).containsEntry("b", 7.0);
    assertThat(model.equations().get(0).location().toString()).endsWith("b.inc:3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "if 1#has no @", "endfor#belongs to no", "define x = y#'y' is not defined",
            "error \"stop\"#stop",
        "include \"none.inc\"#cannot find", "define x = [1][2]#index 2",
            "define x = 1 + \"a\"#needs a number", "repeat#no macro directive"
      })
  void namesTheLineOfAFault(String directive, String cause) {
    assertThat(Samples.refusal("\n@#" + directive + "\n"))
        .startsWith("model.mod:2:")
        .contains(cause);
  }

  @Test
  void agreesWithDynaresPreprocessor(@TempDir Path folder)
      throws IOException, InterruptedException {
    Files.writeString(folder.resolve("m.mod"), EXPRESSIONS);
    Process process =
        new ProcessBuilder(
                Outside.program("dynare-preprocessor").toString(),
                "m.mod",
                "onlymacro",
                "savemacro=m.out")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(log).isZero();
    assertThat(words(expand(EXPRESSIONS)))
        .isEqualTo(words(Files.readString(folder.resolve("m.out"))));
  }
}
