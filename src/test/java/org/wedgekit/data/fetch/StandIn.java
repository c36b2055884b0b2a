package org.wedgekit.data.fetch;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.wedgekit.testing.Wedge;

/** A server on the loopback interface that plays all the agencies. */
final class StandIn implements AutoCloseable {
  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<String> requests = new CopyOnWriteArrayList<>();

  StandIn() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.setExecutor(threads);
    server.start();
  }

  /** Answers the paths that start so with each handler in turn, and then always with the last. */
  void on(String path, HttpHandler... handlers) {
    Deque<HttpHandler> queue = new ArrayDeque<>(List.of(handlers));
    server.createContext(
        path,
        exchange -> {
          requests.add(exchange.getRequestURI().toString());
          try (exchange) {
            (queue.size() > 1 ? queue.remove() : queue.element()).handle(exchange);
          }
        });
  }

  static HttpHandler reply(int status, String body) {
    return exchange -> send(exchange, status, body);
  }

  static void send(HttpExchange exchange, int status, String body) throws IOException {
    exchange.sendResponseHeaders(status, 0);
    exchange.getResponseBody().write(body.getBytes(StandardCharsets.UTF_8));
  }

  List<String> requests() {
    return requests;
  }

  /** An address for every agency, so that no test can reach a real one. */
  Map<Agency, URI> servers() {
    return Arrays.stream(Agency.values())
        .collect(
            Collectors.toMap(
                a -> a,
                a -> URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/" + a)));
  }

  /** Runs {@code wedge data fetch} against this server. */
  Wedge fetch(Path list, Path folder) {
    List<Object> words = new ArrayList<>(List.of("data", "fetch", list, "--out", folder));
    servers()
        .forEach((agency, address) -> words.addAll(List.of("--server", agency + "=" + address)));
    return Wedge.run(words.toArray());
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
