package org.wedgekit.economy.inequality.huggett;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class AccuracyTest {
  private static final GlobalSolution GLOBAL = new GlobalSolution(0.25);

  @Test
  void theGlobalSolutionClearsTheGoodsMarketThatItNeverImposes() {
    Savers savers = GLOBAL.savers;
    double consumption = 0;
    for (int s = 0; s < savers.shocks.length; s++) {
      DoubleUnaryOperator rule = savers.consumption(savers.shocks[s]);
      for (int i = 0; i < GLOBAL.mass.length; i++) {
        consumption += savers.chances[s] * GLOBAL.mass[i] * rule.applyAsDouble(GLOBAL.bonds[i]);
      }
    }
    assertThat(consumption).isCloseTo(Math.pow(GLOBAL.labour(), Huggett.RETURNS), within(1e-5));
    assertThat(GLOBAL.mass[GLOBAL.mass.length - 1]).isLessThan(1e-6);
  }

  @Test
  void theSecondOrderAgreesWithTheGlobalSolution() {
    Accuracy second = new Accuracy(GLOBAL, 2);
    assertThat(second.interestRate()).isCloseTo(0.02, within(1e-4));
    assertThat(second.accurateShare()).isGreaterThan(0.9);
    assertThat(second.meanError()).isLessThan(1e-3);
  }

  @Test
  void theSecondOrderRemovesMostOfTheErrorOfTheFirst() {
    Accuracy first = new Accuracy(GLOBAL, 1);
    Accuracy second = new Accuracy(GLOBAL, 2);
    assertThat(second.meanError()).isLessThan(first.meanError() / 20);
    assertThat(Math.abs(second.interestRate() - 0.02))
        .isLessThan(Math.abs(first.interestRate() - 0.02) / 2);
  }
}
