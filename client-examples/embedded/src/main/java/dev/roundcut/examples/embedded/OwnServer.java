package dev.roundcut.examples.embedded;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.multibindings.OptionalBinder;
import dev.roundcut.server.Limit;
import dev.roundcut.server.Limits;
import dev.roundcut.server.RoundcutModule;
import dev.roundcut.server.RoundcutService;
import io.grpc.Server;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Adds Roundcut's {@code BindableService}, wired by Guice, to the caller's own gRPC server. */
public final class OwnServer {
  private OwnServer() {}

  /** Serves on loopback until the process is told to end. Takes a port, or else a free one. */
  public static void main(String[] args) throws IOException, InterruptedException {
    // Without Guice: RoundcutService.create(Roundcut.create(), limits).
    RoundcutService service =
        Guice.createInjector(new PlatformModule()).getInstance(RoundcutService.class);
    int port = args.length > 0 ? Integer.parseInt(args[0]) : 0;
    Server server =
        NettyServerBuilder.forAddress(new InetSocketAddress(InetAddress.getLoopbackAddress(), port))
            .addService(service)
            .build()
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server, service)));
    System.out.println("listening on 127.0.0.1:" + server.getPort());
    server.awaitTermination();
  }

  /** Running solves send their best answers first. */
  private static void stop(Server server, RoundcutService service) {
    try (service) {
      service.drain(Duration.ofSeconds(20));
      // Replies may still be on their way. A graceful shutdown waits for each client to read them.
      server.shutdown().awaitTermination(10, TimeUnit.SECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    } finally {
      server.shutdownNow();
    }
  }

  private static final class PlatformModule extends AbstractModule {
    @Override
    protected void configure() {
      install(new RoundcutModule());
      OptionalBinder.newOptionalBinder(binder(), Limits.class)
          .setBinding()
          .toInstance(Limits.defaults().with(Limit.CALLS, 2));
    }
  }
}
