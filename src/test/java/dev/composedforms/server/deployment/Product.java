package dev.composedforms.server.deployment;

import dev.composedforms.testing.se.Packages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.wildfly.core.launcher.StandaloneCommandBuilder;

/**
 * How each server starts on loopback, and how it marks the WARs in the directory that it watches.
 */
enum Product {
  WILDFLY("deployments", ".deployed", ".failed", ".undeployed") {
    @Override
    List<String> command(Path directory, int port) throws IOException {
      Path home = Path.of(System.getProperty("wildfly.home"));
      Path configuration = Files.createDirectory(directory.resolve("configuration"));
      try (Stream<Path> files = Files.list(home.resolve("standalone/configuration"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          Files.copy(file, configuration.resolve(file.getFileName()));
        }
      }
      Path xml = configuration.resolve("standalone.xml");
      Files.writeString(
          xml, Files.readString(xml).replace("scan-interval=\"5000\"", "scan-interval=\"200\""));
      return StandaloneCommandBuilder.of(home)
          .setBaseDirectory(directory)
          .addJavaOptions(jvmOptions())
          .setBindAddressHint(Server.ADDRESS)
          .setBindAddressHint("management", Server.ADDRESS)
          .addServerArgument("-Djboss.http.port=" + port)
          .addServerArguments("-Djboss.https.port=0", "-Djboss.management.http.port=0")
          .build();
    }
  },

  PAYARA("autodeploy", "_deployed", "_deployFailed", "_undeployed") {
    @Override
    List<String> command(Path directory, int port) throws IOException {
      String watch = "set configs.config.server-config.admin-service.das-config.autodeploy-";
      Path commands =
          Files.writeString(
              directory.resolve("preboot.txt"),
              Files.readString(Packages.root().resolve("payara-loopback.txt"))
                  + (watch + "enabled=true\n")
                  + (watch + "polling-interval-in-seconds=1\n"));
      List<String> command = new ArrayList<>();
      command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      command.addAll(jvmOptions());
      command.addAll(List.of("-jar", System.getProperty("payara.jar")));
      command.addAll(List.of("--nohazelcast", "--disablephonehome"));
      command.addAll(List.of("--prebootcommandfile", commands.toString()));
      command.addAll(List.of("--rootdir", directory.toString(), "--port", String.valueOf(port)));
      return command;
    }
  };

  final String watched;
  final String deployed;
  final String failed;
  final String undeployed;

  Product(String watched, String deployed, String failed, String undeployed) {
    this.watched = watched;
    this.deployed = deployed;
    this.failed = failed;
    this.undeployed = undeployed;
  }

  static Product underTest() {
    return valueOf(System.getProperty("arquillian.launch").toUpperCase(Locale.ROOT));
  }

  /** Puts what the server needs in the empty directory, and returns the command that starts it. */
  abstract List<String> command(Path directory, int port) throws IOException;

  /** Soft references would keep an undeployed WAR until memory runs short. */
  private static List<String> jvmOptions() {
    return List.of(
        (System.getProperty("server.jvm.options") + " -XX:SoftRefLRUPolicyMSPerMB=0").split(" +"));
  }
}
