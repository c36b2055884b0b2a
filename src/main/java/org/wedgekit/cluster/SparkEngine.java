package org.wedgekit.cluster;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.wedgekit.estimation.Engine;
import org.wedgekit.estimation.Problem;
import org.wedgekit.estimation.SavedProblem;
import org.wedgekit.sampling.Workers;

/** One Spark application, shared by all the estimations of a command. */
final class SparkEngine implements Engine {
  private static final Duration ANSWER = Duration.ofSeconds(18);
  private static final Duration FIRST_EXECUTOR = Duration.ofMinutes(5);
  private static final String JVM_OPTIONS =
      "--add-modules=jdk.incubator.vector -XX:-DontCompileHugeMethods";

  private final JavaSparkContext spark;

  private SparkEngine(JavaSparkContext spark) {
    this.spark = spark;
  }

  static Engine connect(String master) {
    SparkConf settings =
        new SparkConf()
            .setMaster(master)
            .setIfMissing("spark.app.name", "Wedgekit")
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.executor.defaultJavaOptions", JVM_OPTIONS)
            .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
    SparkEngine engine = new SparkEngine(start(master, settings));
    try {
      ownJars().forEach(jar -> engine.spark.addJar(jar.toUri().toString()));
      engine.awaitExecutor();
      return engine;
    } catch (RuntimeException e) {
      engine.close();
      throw e;
    }
  }

  @Override
  public Workers workers(Problem problem) {
    return new SparkWorkers(spark, SavedProblem.of(problem));
  }

  @Override
  public int capacity() {
    return spark.defaultParallelism();
  }

  @Override
  public void close() {
    spark.close();
  }

  private static JavaSparkContext start(String master, SparkConf settings) {
    FutureTask<JavaSparkContext> starting = new FutureTask<>(() -> new JavaSparkContext(settings));
    Thread thread = new Thread(starting, "wedge-spark-start");
    thread.setDaemon(true);
    thread.start();
    try {
      // Only idle time counts, since Spark is slow to load on a busy machine. A standalone master
      // answers at once, whereas other managers may keep an application in a queue.
      for (int idle = 0; !starting.isDone(); thread.join(1000)) {
        idle = thread.getState() == Thread.State.RUNNABLE ? 0 : idle + 1;
        if (idle > ANSWER.toSeconds() && master.startsWith("spark://")) {
          throw Cluster.failure(master, "it did not answer within " + ANSWER.toSeconds() + " s");
        }
      }
      return starting.get();
    } catch (ExecutionException e) {
      throw Cluster.failure(
          master, SparkWorkers.firstLine(Objects.requireNonNullElse(e.getCause(), e)));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Cluster.failure(master, "the wait for it was interrupted");
    }
  }

  /** Without this, a cluster with no free worker would keep the first task waiting for ever. */
  private void awaitExecutor() {
    try {
      spark
          .parallelize(List.of(0), 1)
          .countAsync()
          .get(FIRST_EXECUTOR.toSeconds(), TimeUnit.SECONDS);
    } catch (TimeoutException e) {
      throw Cluster.failure(
          spark.master(), "it gave no executor in " + FIRST_EXECUTOR.toMinutes() + " minutes");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Cluster.failure(spark.master(), "the wait for it was interrupted");
    } catch (ExecutionException e) {
      throw Cluster.failure(spark.master(), SparkWorkers.firstLine(e));
    }
  }

  /** Wedgekit's jar and the libraries beside it; none when it runs from a folder of classes. */
  private static List<Path> ownJars() {
    try {
      Path own =
          Path.of(SparkEngine.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      List<Path> jars = new ArrayList<>(Files.isRegularFile(own) ? List.of(own) : List.of());
      Path libraries = own.resolveSibling("lib");
      if (!jars.isEmpty() && Files.isDirectory(libraries)) {
        try (Stream<Path> files = Files.list(libraries)) {
          files.filter(file -> file.toString().endsWith(".jar")).forEach(jars::add);
        }
      }
      return jars;
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("Wedgekit cannot find its own jars", e);
    }
  }
}
