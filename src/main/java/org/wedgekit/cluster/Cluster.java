package org.wedgekit.cluster;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wedgekit.error.InputException;
import org.wedgekit.estimation.Engine;

/** Connects to Spark. This class names none of Spark's, so it can say when they are missing. */
public final class Cluster {
  private static final String STANDALONE = "spark://";
  private static final Pattern ADDRESS = Pattern.compile("(.+):(\\d{1,5})");
  private static final int CONNECT_MILLISECONDS = 8000;

  private Cluster() {}

  /** The master that spark-submit has named, if it started this process. */
  public static Optional<String> submittedMaster() {
    return Optional.ofNullable(System.getProperty("spark.master"));
  }

  /** An engine on a master such as {@code spark://host:7077}, once it has given an executor. */
  public static Engine connect(String master) {
    if (master.startsWith(STANDALONE)) {
      requireListening(master);
    }
    try {
      Class.forName("org.apache.spark.SparkConf");
    } catch (ClassNotFoundException e) {
      throw failure(
          master, "Spark's jars were not found. Set SPARK_HOME to an installation of Spark 4");
    }
    return SparkEngine.connect(master);
  }

  static InputException failure(String master, String cause) {
    return new InputException(
        "cannot work on the Spark master "
            + master
            + ": "
            + cause
            + ". Nothing is lost: --resume continues the work, on this machine if --spark is left out.");
  }

  /** Spark itself would go on trying for a minute. */
  private static void requireListening(String master) {
    String[] addresses = master.substring(STANDALONE.length()).split(",", -1);
    String cause = "";
    for (String address : addresses) {
      Matcher parts = ADDRESS.matcher(address);
      if (!parts.matches() || Integer.parseInt(parts.group(2)) > 0xffff) {
        throw failure(master, "its address should read spark://HOST:PORT");
      }
      try (Socket socket = new Socket()) {
        socket.connect(
            new InetSocketAddress(parts.group(1), Integer.parseInt(parts.group(2))),
            Math.max(1, CONNECT_MILLISECONDS / addresses.length));
        return;
      } catch (IOException e) {
        cause = String.valueOf(e.getMessage());
      }
    }
    throw failure(master, "it is unreachable (" + cause + ")");
  }
}
