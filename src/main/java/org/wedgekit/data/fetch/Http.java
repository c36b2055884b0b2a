package org.wedgekit.data.fetch;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.wedgekit.data.read.DataReader;
import org.wedgekit.error.NoAnswerException;

/**
 * Gets a document, with a time limit and a few more tries after a failure that may pass.
 *
 * @param timeout for one try, from connecting to the last byte
 * @param pause before the second try; it doubles each time
 */
public record Http(Duration timeout, Duration pause) {
  private static final int TRIES = 3;
  private static final int TOO_MANY_REQUESTS = 429;
  private static final int LONGEST_PAUSE_FACTOR = 30;

  /** A complete answer. The body is empty unless the status is 200. */
  record Answer(int status, byte[] body, int retryAfterSeconds) {}

  /**
   * The answer to a request, which may be a refusal.
   *
   * @throws NoAnswerException if every try fails
   */
  Answer get(URI address) {
    String failure = "";
    Duration wait = Duration.ZERO;
    for (int attempt = 0; attempt < TRIES; attempt++) {
      sleep(wait);
      wait = pause.multipliedBy(1L << attempt);
      try {
        Answer answer = once(address);
        if (answer.status() < HttpURLConnection.HTTP_INTERNAL_ERROR
            && answer.status() != TOO_MANY_REQUESTS) {
          return answer;
        }
        failure = "status " + answer.status();
        Duration asked = Duration.ofSeconds(answer.retryAfterSeconds());
        Duration longest = pause.multipliedBy(LONGEST_PAUSE_FACTOR);
        wait = Collections.min(List.of(Collections.max(List.of(wait, asked)), longest));
      } catch (IOException e) {
        failure =
            e instanceof UnknownHostException
                ? "the host is unknown"
                : String.valueOf(e.getMessage());
      }
    }
    throw new NoAnswerException(
        "%s gave no answer in %s tries (%s). No file was changed. Check the connection, or try later."
            .formatted(address, TRIES, failure));
  }

  private Answer once(URI address) throws IOException {
    long deadline = System.nanoTime() + timeout.toNanos();
    HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
    try {
      connection.setConnectTimeout((int) timeout.toMillis());
      connection.setReadTimeout((int) timeout.toMillis());
      connection.setRequestProperty("User-Agent", "Wedgekit");
      connection.setRequestProperty("Accept", "*/*");
      int status = connection.getResponseCode();
      if (status != HttpURLConnection.HTTP_OK) {
        return new Answer(status, new byte[0], connection.getHeaderFieldInt("Retry-After", 0));
      }
      ByteArrayOutputStream body = new ByteArrayOutputStream();
      byte[] buffer = new byte[1 << 16];
      InputStream in = connection.getInputStream();
      for (int read = 0; read >= 0; read = in.read(buffer)) {
        body.write(buffer, 0, read);
        if (body.size() > DataReader.MAX_MEGABYTES << 20) {
          return new Answer(HttpURLConnection.HTTP_ENTITY_TOO_LARGE, new byte[0], 0);
        }
        if (System.nanoTime() - deadline > 0) {
          throw new IOException("the download timed out");
        }
      }
      if (body.size() < connection.getContentLengthLong()) {
        throw new IOException("the download was cut short");
      }
      return new Answer(status, body.toByteArray(), 0);
    } finally {
      connection.disconnect();
    }
  }

  static void sleep(Duration time) {
    try {
      Thread.sleep(time.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new NoAnswerException("the download was interrupted. No file was changed.");
    }
  }
}
