package dev.composedforms.bench;

import dev.composedforms.bench.measure.Cost;
import dev.composedforms.bench.measure.Readings;
import dev.composedforms.bench.measure.Turns;
import dev.composedforms.bench.work.Shop;
import dev.composedforms.bench.work.SignUps;
import dev.composedforms.testing.se.Pair;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Seven texts become an account and a profile, or four messages. */
@State(Scope.Benchmark)
@Warmup(iterations = 25, time = 2)
@Measurement(iterations = 14, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class SignUpBenchmark {
  private static final int BLOCK = 5;
  private static final int BLOCKS_BETWEEN_DELETES = 10;

  @Param({"hibernate", "eclipselink"})
  public String provider;

  @Param({"h2", "postgresql"})
  public String database;

  private Shop shop;
  private SignUps signUps;
  private long visitors;

  @Setup
  public void start() throws SQLException {
    shop = new Shop(Pair.of(provider, database));
    signUps = new SignUps(shop);
  }

  @Setup(Level.Iteration)
  public void vacuum() {
    shop.vacuum();
  }

  @TearDown
  public void stop() throws SQLException {
    shop.close();
  }

  @Benchmark
  public void signUp() {
    for (int i = 0; i < BLOCKS_BETWEEN_DELETES; i++) {
      compare("saved", () -> SignUps.valid("visitor" + visitors++ + "@example.com"), 0);
      compare("rejected", SignUps::withFourErrors, 4);
    }
    signUps.undo();
  }

  private void compare(String variant, Supplier<Map<String, String>> input, int errors) {
    Turns.take(
        () -> measure(variant + " ours", signUps::byForm, input, errors),
        () -> measure(variant + " floor", signUps::byFloor, input, errors),
        () -> measure(variant + " baseline", signUps::byHand, input, errors));
  }

  private static void measure(
      String side,
      Function<Map<String, String>, List<String>> signUp,
      Supplier<Map<String, String>> input,
      int errors) {
    List<Map<String, String>> requests = Stream.generate(input).limit(BLOCK).toList();
    Cost start = Cost.soFar();
    for (Map<String, String> request : requests) {
      List<String> messages = signUp.apply(request);
      if (messages.size() != errors) {
        throw new IllegalStateException(side + " should have " + errors + " errors: " + messages);
      }
    }
    Readings.add(side, BLOCK, Cost.since(start));
  }
}
