package org.wedgekit;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wedgekit.cli.shared.Results;
import org.wedgekit.report.Chart;
import org.wedgekit.report.Figure;
import org.wedgekit.report.Json;
import org.wedgekit.report.Page;
import org.wedgekit.report.Result;
import org.wedgekit.report.Table;

class ArchitectureTest {
  /** A package may use itself and the rows above its own. The empty name is the API. */
  private static final List<Set<String>> ROWS =
      List.of(
          Set.of("error"),
          Set.of("linalg", "expression"),
          Set.of("data", "prior", "sampling"),
          Set.of("model", "survey"),
          Set.of("modfile", "solution"),
          Set.of("statespace", "transition"),
          Set.of("estimation"),
          Set.of("analysis", "economy", "cluster"),
          Set.of("confirmation"),
          Set.of("report"),
          Set.of("execution"),
          Set.of(""),
          Set.of("cli"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.wedgekit");

  @Test
  void packagesUseOnlyTheRowsAboveThem() {
    List<String> faults = new ArrayList<>();
    for (JavaClass origin : CLASSES) {
      for (Dependency dependency : origin.getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass();
        if (target.getPackageName().startsWith("org.wedgekit")
            && !top(target).equals(top(origin))
            && row(target) >= row(origin)) {
          faults.add(dependency.getDescription());
        }
      }
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.wedgekit.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void onlyThePrinterBuildsJsonOrTablesInTheCommands() {
    noClasses()
        .that()
        .resideInAPackage("org.wedgekit.cli..")
        .and()
        .doNotBelongToAnyOf(Results.class)
        .should()
        .dependOnClassesThat(
            belongToAnyOf(Json.class, Table.class, Page.class, Chart.class, Figure.class)
                .or(resideInAnyPackage("com.fasterxml..", "tech.tablesaw..")))
        .orShould()
        .implement(Result.class)
        .check(CLASSES);
  }

  private static String top(JavaClass type) {
    return type.getPackageName().replaceFirst("org\\.wedgekit\\.?([a-z]*).*", "$1");
  }

  private static int row(JavaClass type) {
    return IntStream.range(0, ROWS.size())
        .filter(row -> ROWS.get(row).contains(top(type)))
        .findFirst()
        .orElseThrow(() -> new AssertionError(type.getPackageName() + " is in no row"));
  }
}
