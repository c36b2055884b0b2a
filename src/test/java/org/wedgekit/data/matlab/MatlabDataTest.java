package org.wedgekit.data.matlab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wedgekit.data.Dataset;
import org.wedgekit.data.Series;
import org.wedgekit.error.Location;
import org.wedgekit.testing.Outside;
import org.wedgekit.testing.Workbooks;

class MatlabDataTest {
  private static final Location USER = new Location("model.mod", 1);

  @TempDir Path folder;

  @Test
  void aScriptGivesWhatOctaveSavesInEachFormat() throws Exception {
    Path octave = Outside.program("octave");
    Path script =
        Files.copy(Path.of("src/test/resources/data/script.m"), folder.resolve("example.m"));
    String commands = "example; clear s; save -v7 v7.mat; save -v6 v6.mat; save -text text.mat";
    Process process =
        new ProcessBuilder(octave.toString(), "--no-gui", "--norc", "--eval", commands)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    assertThat(process.waitFor()).as(Files.readString(folder.resolve("log"))).isZero();
    Dataset evaluated = MatlabData.read(script);
    assertThat(evaluated.notes()).isEmpty();
    for (String saved : List.of("v7.mat", "v6.mat", "text.mat")) {
      List<Series> expected = MatlabData.read(folder.resolve(saved)).all();
      assertThat(expected).hasSizeGreaterThan(13);
      for (Series series : expected) {
        double[] ours = evaluated.find(series.name(), USER).get(0).values();
        assertThat(ours).as(series.name()).hasSameSizeAs(series.values());
        series
            .observations()
            .forEach(
                (row, value) ->
                    assertThat(ours[row.index() - 1])
                        .as(series.name())
                        .isCloseTo(value, within(1e-12)));
        assertThat(Arrays.stream(ours).filter(v -> !Double.isNaN(v)))
            .hasSize(series.observations().size());
      }
    }
  }

  @Test
  void dynaresOwnExampleIsRead() {
    Dataset data =
        MatlabData.read(Outside.file(Path.of("/usr/share/doc/dynare/examples/fsdat_simul.m")));
    assertThat(data.all()).extracting(Series::name).containsExactly("gy_obs", "gp_obs");
    assertThat(data.all()).allMatch(series -> series.values().length == 203);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "y = hpfilter(y, 1600);",
        "for t = 1:2, y(t) = 0; end",
        "if true y = y * 2; end",
        "if x(1) > 0\n  disp(1)\nelse y(1) = 0;\nend",
        "eval('y = y + 1');",
        "[y, cycle] = hp(y);",
        "y += 1;",
        "y++;",
        "y = log(y - 2);",
        "z = foo(1); y = y + z;",
        "y = [1 2.3.4];",
        "y = y / y;",
        "y = [1 2; 3];",
        "if rand > 0.5, return, end\ny = 2 * y;"
      })
  void aVariableThatASkippedStatementMayChangeIsRefused(String statement) {
    assertThatThrownBy(() -> script("y = [1 2 3];\n" + statement + "\nx = [4 5];").find("y", USER))
        .hasMessageContainingAll("data.m:", "'y' cannot be computed");
  }

  @Test
  void filesAreLoadedAndNothingIsRun() throws IOException {
    Files.writeString(folder.resolve("raw.txt"), "% numbers\n1\t2\n3\t-4\n");
    Files.writeString(folder.resolve("table.csv"), "date,a\n1999Q1,5\n1999Q2,6\n");
    Files.writeString(folder.resolve("more.m"), "c = 2 * b;");
    Files.writeString(
        folder.resolve("saved.mat"), "# name: v\n# type: matrix\n# rows: 1\n# columns: 2\n 7 8\n");
    Workbooks.write(
        folder.resolve("book.xlsx"),
        Map.of("S", List.of(List.of("t", "u"), List.of("x", 1.5), List.of("y", 2))));
    Path witness = folder.resolve("witness");
    Dataset data =
        script(
            "load raw.txt\na = raw(:,2); b = csvread('table.csv',1,1); more\nS = load('saved'); d = S.v;"
                + "e = xlsread('book'); system('touch "
                + witness
                + "');");
    Map<String, double[]> expected =
        Map.of(
            "a",
            new double[] {2, -4},
            "c",
            new double[] {10, 12},
            "d",
            new double[] {7, 8},
            "e",
            new double[] {1.5, 2});
    expected.forEach(
        (name, values) ->
            assertThat(data.find(name, USER).get(0).values()).containsExactly(values));
    assertThat(witness).doesNotExist();
    assertThatThrownBy(() -> data.find("A", USER)).hasMessageContaining("no series 'A'");
  }

  @Test
  void limitsAreRefusals() {
    assertThatThrownBy(() -> script("y = zeros(1e5, 1e5);")).hasMessageContaining("limit");
    assertThatThrownBy(() -> script("y = ones(2e6, 1);" + "y = y + y;".repeat(100)))
        .hasMessageContaining("limit");
    assertThatThrownBy(() -> script("y = " + "(".repeat(5000) + ")".repeat(5000)))
        .hasMessageContaining("nested");
    assertThatThrownBy(() -> script("data")).hasMessageContaining("limit of 20");
  }

  private Dataset script(String text) throws IOException {
    Files.writeString(folder.resolve("data.m"), text);
    return MatlabData.read(folder.resolve("data.m"));
  }
}
