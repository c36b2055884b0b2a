package org.wedgekit.cluster;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wedgekit.estimation.Examples;
import org.wedgekit.testing.Outside;

/** A Spark master and two workers of one core each, as processes that listen on loopback only. */
public final class LoopbackCluster implements AutoCloseable {
  private static final String HOST = "127.0.0.1";

  private final Path home = Outside.file(Path.of("target", "spark", "jars")).getParent();
  private final Path folder;
  private final String master;
  private final List<Process> processes = new ArrayList<>();
  private final List<Process> workers = new ArrayList<>();

  /** Starts the cluster, with its logs and work in a folder. */
  public LoopbackCluster(Path folder) throws IOException, InterruptedException {
    this.folder = folder;
    int port = closedPort();
    master = "spark://" + HOST + ":" + port;
    daemon("master", "master.Master", "--port", port);
    await("master", "ALIVE");
    for (String name : List.of("worker-1", "worker-2")) {
      workers.add(
          daemon(
              name,
              "worker.Worker",
              "--cores",
              1,
              "--memory",
              "1g",
              "--work-dir",
              folder.resolve(name),
              master));
    }
    await("worker-1", "Successfully registered");
    await("worker-2", "Successfully registered");
  }

  /** A port on loopback at which nothing listens. */
  static int closedPort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName(HOST))) {
      return socket.getLocalPort();
    }
  }

  /** Starts a main class as the cluster's driver, with the master as its last argument. */
  public Process drive(String name, String main, Object... arguments) throws IOException {
    String own =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> new File(entry).getAbsolutePath())
            .collect(Collectors.joining(File.pathSeparator));
    String all = home.resolve("jars") + "/*" + File.pathSeparator + own;
    List<String> options =
        List.of(
            "-cp",
            all,
            "--add-modules=jdk.incubator.vector",
            "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
            "-Dspark.driver.host=" + HOST,
            "-Dspark.executor.extraClassPath=" + all);
    return start(
        name,
        Examples.java(
            options, main, Stream.concat(Arrays.stream(arguments), Stream.of(master)).toArray()));
  }

  /** Kills a worker and its executor without warning. */
  void killWorker(int index) {
    kill(workers.get(index));
  }

  /** What a process has printed so far. */
  public String log(String name) throws IOException {
    return Files.readString(folder.resolve(name + ".log"), StandardCharsets.ISO_8859_1);
  }

  /** Waits until a process has printed some text. */
  void await(String name, String text) throws IOException, InterruptedException {
    for (int tenths = 0; !log(name).contains(text); tenths++) {
      if (tenths > 3000) {
        close();
        throw new AssertionError(name + " never printed '" + text + "':\n" + log(name));
      }
      Thread.sleep(100);
    }
  }

  @Override
  public void close() {
    processes.forEach(LoopbackCluster::kill);
  }

  private static void kill(Process process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  private Process daemon(String name, String type, Object... arguments) throws IOException {
    List<String> options =
        List.of(
            "-cp",
            home.resolve("jars") + "/*",
            "-Xmx256m",
            "-XX:TieredStopAtLevel=1",
            "-Dspark.master.rest.enabled=false");
    Stream<Object> common = Stream.of("--host", HOST, "--webui-port", 0);
    return start(
        name,
        Examples.java(
            options,
            "org.apache.spark.deploy." + type,
            Stream.concat(common, Arrays.stream(arguments)).toArray()));
  }

  private Process start(String name, List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                HOST,
                "SPARK_LOCAL_DIRS",
                folder.toString()));
    Process process = builder.redirectOutput(folder.resolve(name + ".log").toFile()).start();
    processes.add(process);
    return process;
  }
}
