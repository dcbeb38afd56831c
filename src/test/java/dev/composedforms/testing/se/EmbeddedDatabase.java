package dev.composedforms.testing.se;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.UUID;

/** A new, empty database. A wait for a lock fails after ten seconds, so no test hangs on one. */
public final class EmbeddedDatabase implements AutoCloseable {

  private final String url;
  private final Closeable process;

  private EmbeddedDatabase(String url, Closeable process) {
    this.url = url;
    this.process = process;
  }

  static EmbeddedDatabase start(Pair.Engine engine) {
    return switch (engine) {
      case H2 -> h2();
      case POSTGRESQL -> postgres();
    };
  }

  private static EmbeddedDatabase h2() {
    // EclipseLink's SQL for IDENTITY columns needs the legacy mode.
    String settings = ";MODE=LEGACY;DB_CLOSE_DELAY=-1;DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=10000";
    return new EmbeddedDatabase("jdbc:h2:mem:" + UUID.randomUUID() + settings, () -> {});
  }

  private static EmbeddedDatabase postgres() {
    try {
      EmbeddedPostgres server =
          EmbeddedPostgres.builder()
              .setPort(freePort())
              .setServerConfig("listen_addresses", "127.0.0.1")
              .setServerConfig("fsync", "off")
              .setServerConfig("lock_timeout", "10s")
              .setPGStartupWait(Duration.ofMinutes(1))
              .start();
      return new EmbeddedDatabase(
          "jdbc:postgresql://127.0.0.1:" + server.getPort() + "/postgres?user=postgres", server);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  String url() {
    return url;
  }

  public Connection connect() throws SQLException {
    return DriverManager.getConnection(url);
  }

  @Override
  public void close() {
    try {
      process.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
