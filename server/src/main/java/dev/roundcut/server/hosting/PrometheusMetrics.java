package dev.roundcut.server.hosting;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.roundcut.server.admission.Admission;
import dev.roundcut.server.admission.Timers;
import dev.roundcut.server.supervision.Supervisor;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** A server's meters, and the HTTP page from which Prometheus reads them. */
final class PrometheusMetrics implements AutoCloseable {
  private static final int SCRAPERS = 2;
  private static final int NO_BODY = -1;

  private final PrometheusMeterRegistry meters =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final ExecutorService scrapers =
      Executors.newFixedThreadPool(SCRAPERS, Timers.daemons("metrics"));
  private @Nullable HttpServer page;

  PrometheusMetrics(Admission admission, Supervisor supervisor) {
    Gauge.builder("roundcut.running", admission, Admission::running)
        .description("Calls that are being worked on")
        .register(meters);
    Gauge.builder("roundcut.waiting", admission, Admission::waiting)
        .description("Calls that wait, upload or download")
        .register(meters);
    Gauge.builder("roundcut.reserved", admission, Admission::reservedBytes)
        .description("Memory that calls have reserved")
        .baseUnit("bytes")
        .register(meters);
    Gauge.builder("roundcut.stuck", supervisor, Supervisor::stuck)
        .description("Calls that were given up, and whose threads have not returned")
        .register(meters);
    new JvmMemoryMetrics().bindTo(meters);
    new JvmThreadMetrics().bindTo(meters);
    new ProcessorMetrics().bindTo(meters);
  }

  MeterRegistry meters() {
    return meters;
  }

  void publish(InetSocketAddress address) throws IOException {
    page = HttpServer.create(address, 0);
    page.createContext("/metrics", this::scrape);
    page.setExecutor(scrapers);
    page.start();
  }

  Optional<InetSocketAddress> address() {
    return Optional.ofNullable(page).map(HttpServer::getAddress);
  }

  @Override
  public void close() {
    if (page != null) {
      page.stop(0);
    }
    scrapers.shutdownNow();
    meters.close();
  }

  private void scrape(HttpExchange exchange) throws IOException {
    try (exchange) {
      byte[] text = meters.scrape().getBytes(StandardCharsets.UTF_8);
      exchange.getResponseHeaders().set("Content-Type", "text/plain; version=0.0.4; charset=utf-8");
      boolean headersOnly = exchange.getRequestMethod().equals("HEAD");
      exchange.sendResponseHeaders(HttpURLConnection.HTTP_OK, headersOnly ? NO_BODY : text.length);
      if (!headersOnly) {
        exchange.getResponseBody().write(text);
      }
    }
  }
}
