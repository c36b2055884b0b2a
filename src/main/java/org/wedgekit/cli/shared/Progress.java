package org.wedgekit.cli.shared;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.wedgekit.estimation.Monitor;

/** Shows each phase with the time left: a bar on a terminal, and else a line now and then. */
final class Progress implements Monitor, AutoCloseable {
  private static final int WIDTH = 78;
  private static final int WHOLE = 100;
  private static final Duration BETWEEN_LINES = Duration.ofSeconds(15);

  private final PrintWriter err;
  private final boolean terminal = Boolean.getBoolean("wedgekit.terminal");
  private @Nullable ProgressBar bar;
  private String phase = "";
  private long began;
  private long lastLine;
  private double firstShare;
  private volatile Optional<Duration> left = Optional.empty();

  Progress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public synchronized void progress(String name, double share) {
    long now = System.nanoTime();
    if (!name.equals(phase)) {
      close();
      phase = name;
      began = now;
      lastLine = now;
      firstShare = share;
      bar = terminal ? newBar() : null;
    }
    // A resumed run starts part-way, so its pace counts from there.
    double pace = (now - began) / (share - firstShare);
    left =
        share > firstShare
            ? Optional.of(Duration.ofNanos((long) (pace * (1 - share))))
            : Optional.empty();
    if (bar != null) {
      bar.stepTo((long) (WHOLE * share));
    } else if (share >= 1) {
      err.println(phase + ": done in " + words(Duration.ofNanos(now - began)));
    } else if (now - lastLine >= BETWEEN_LINES.toNanos()) {
      lastLine = now;
      String rest = left.map(time -> ", about " + words(time) + " left").orElse("");
      err.println(phase + ": " + (int) (WHOLE * share) + "%" + rest);
    }
    err.flush();
    if (share >= 1) {
      close();
    }
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      bar = null;
      err.println();
      err.flush();
    }
  }

  private ProgressBar newBar() {
    return new ProgressBarBuilder()
        .setTaskName(phase)
        .setInitialMax(WHOLE)
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(500)
        .continuousUpdate()
        .setEtaFunction(state -> left)
        .setConsumer(
            new DelegatingProgressBarConsumer(line -> err.append('\r').append(line).flush(), WIDTH))
        .build();
  }

  private static String words(Duration time) {
    long seconds = time.plusMillis(500).toSeconds();
    if (seconds < 120) {
      return seconds + " s";
    }
    return seconds < 7200
        ? (seconds + 30) / 60 + " min"
        : time.toHours() + " h " + time.toMinutesPart() + " min";
  }
}
