package org.wedgekit.consistency;

import static org.assertj.core.api.Assertions.fail;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wedgekit.consistency.Trial.Outcome;

/**
 * Random small models give the numbers of a brute-force Gaussian, however they are written and
 * whichever command asks. {@code -Dconsistency.first=SEED -Dconsistency.count=N} picks the seeds. A
 * failing seed leaves its files in {@code target/consistency}.
 */
class ConsistencyTest {
  private static final Path FOLDER = Path.of("target", "consistency");
  private static final int ACCOUNTS = 3;

  @Test
  void aFewModelsAgreeWithTheOracle() {
    check(1, 30);
  }

  @Test
  @Tag("long")
  void hundredsOfModelsAgreeWithTheOracle() {
    check(1, 500);
  }

  @Test
  @Tag("long")
  @Tag("slow")
  void thousandsOfModelsAgreeWithTheOracle() {
    check(1, 5000);
  }

  private static void check(long usualFirst, long usualCount) {
    long first = Long.getLong("consistency.first", usualFirst);
    long count = Long.getLong("consistency.count", usualCount);
    List<Outcome> failures =
        LongStream.range(first, first + count)
            .parallel()
            .mapToObj(seed -> Trial.run(seed, FOLDER))
            .filter(outcome -> !outcome.kinds().isEmpty())
            .toList();
    if (!failures.isEmpty()) {
      Map<String, Integer> kinds = new TreeMap<>();
      failures.forEach(each -> each.kinds().forEach(kind -> kinds.merge(kind, 1, Integer::sum)));
      StringBuilder text = new StringBuilder();
      text.append("%d of %d models fail. See %s.%n".formatted(failures.size(), count, FOLDER));
      kinds.forEach((kind, models) -> text.append("%6d  %s%n".formatted(models, kind)));
      failures.stream().limit(ACCOUNTS).forEach(each -> text.append(each.account()));
      fail(text.toString());
    }
  }
}
