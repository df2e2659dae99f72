package dev.roundcut.server;

import com.google.common.net.HostAndPort;
import dev.roundcut.server.admission.Timers;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Carries one connection to a server on loopback, in each direction at a given pace. */
public final class SlowLink implements AutoCloseable {
  /** Holds some bytes back until they may pass. */
  public interface Pace {
    Pace FULL = bytes -> {};

    void await(int bytes) throws InterruptedException;
  }

  private final ServerSocket entrance = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  private final ExecutorService threads = Executors.newCachedThreadPool(Timers.daemons("link"));
  private final List<Socket> ends = new CopyOnWriteArrayList<>();

  public SlowLink(String server, Pace upload, Pace download) throws IOException {
    int port = HostAndPort.fromString(server).getPort();
    var unused =
        threads.submit(
            () -> {
              try (Socket near = entrance.accept();
                  Socket far = new Socket(InetAddress.getLoopbackAddress(), port)) {
                ends.addAll(List.of(near, far));
                threads.execute(() -> carry(near, far, upload));
                carry(far, near, download);
              }
              return null;
            });
  }

  public String address() {
    return "127.0.0.1:" + entrance.getLocalPort();
  }

  @Override
  public void close() throws IOException {
    threads.shutdownNow();
    entrance.close();
    for (Socket end : ends) {
      end.close();
    }
  }

  private static void carry(Socket from, Socket to, Pace pace) {
    byte[] buffer = new byte[1 << 13];
    try (to) {
      for (int bytes; (bytes = from.getInputStream().read(buffer)) >= 0; ) {
        pace.await(bytes);
        to.getOutputStream().write(buffer, 0, bytes);
      }
    } catch (IOException | InterruptedException over) {
      // The other end learns of it when its socket closes.
    }
  }
}
