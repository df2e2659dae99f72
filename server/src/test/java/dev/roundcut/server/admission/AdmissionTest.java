package dev.roundcut.server.admission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Ticker;
import dev.roundcut.engine.Control;
import dev.roundcut.server.Limit;
import dev.roundcut.server.Limits;
import dev.roundcut.server.errors.ServiceException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Who gets memory and workers, in a service with 100 MiB and 4 workers. */
class AdmissionTest {
  private static final long MIB = 1 << 20;

  private final Timers timers = new Timers(Ticker.systemTicker());
  private final Admission admission =
      new Admission(Limits.defaults().with(Limit.MEMORY_MIB, 100).with(Limit.CALLS, 4), timers);

  private final class Client {
    final Control control = new Control();
    final Ticket ticket = admission.admit(control, error -> {});
    long uploaded;
    boolean queued;
    boolean started;

    Client upload(long mebibytes) {
      uploaded += mebibytes;
      ticket.reserve(uploaded * MIB);
      return this;
    }

    Client run(long mebibytes) {
      queued = true;
      ticket.enqueue(mebibytes * MIB, () -> started = true);
      return this;
    }

    void finish() {
      ticket.endWork(0);
      ticket.leave();
    }

    boolean wasEvicted() {
      return control.isCancelled();
    }
  }

  @AfterEach
  void stopTimers() {
    timers.close();
  }

  @Test
  void memoryIsTakenFromTheLargestYoungerCallsAndNeverFromOlderOnes() {
    Client oldest = new Client().upload(30);
    Client middle = new Client().upload(10);
    Client small = new Client().upload(1);
    Client large = new Client().upload(59);

    middle.upload(20);

    assertThat(large.wasEvicted()).isTrue();
    assertThatThrownBy(() -> middle.upload(41)).hasMessageContaining("busy");
    assertThat(List.of(oldest, small)).noneMatch(Client::wasEvicted);
    assertThat(admission.reservedBytes()).isEqualTo(61 * MIB);
  }

  @Test
  void aQueuedCallWaitsForTheMemoryOfRunningOnes() {
    Client first = new Client().run(60);
    Client second = new Client().upload(5).run(60);
    assertThat(second.started || second.wasEvicted()).isFalse();

    first.finish();

    assertThat(second.started).isTrue();
  }

  @Test
  void smallCallsPassALargeOneOnlyUntilItIsTheOldest() {
    Client first = new Client().run(30);
    Client large = new Client().run(90);
    Client passing = new Client().run(20);
    assertThat(passing.started).isTrue();

    first.finish();
    Client late = new Client().run(5);
    assertThat(late.started).isFalse();

    passing.finish();
    assertThat(large.started && late.started).isTrue();
  }

  @Test
  void aCallIsRefusedWhenNoWorkWillFreeItsMemory() {
    Client upload = new Client().upload(50);

    assertThat(new Client().run(60).wasEvicted()).isTrue();
    assertThat(upload.wasEvicted()).isFalse();
  }

  @Test
  void inAnyOrderOfEventsMemoryStaysBoundedAndSomeCallFinishes() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      int size = 10 + random.nextInt(50);
      List<Client> clients = new ArrayList<>(Stream.generate(Client::new).limit(12).toList());
      int finished = 0;
      for (int step = 0; finished == 0; step++) {
        assertThat(step).as("steps with seed %d", seed).isLessThan(5_000);
        Client client = clients.get(random.nextInt(clients.size()));
        if (client.started) {
          finished++;
        } else if (client.wasEvicted() || !advance(client, size, random)) {
          // It tries again at once, as the youngest.
          client.ticket.leave();
          clients.set(clients.indexOf(client), new Client());
        }
        assertThat(admission.reservedBytes()).isBetween(0L, 100 * MIB);
      }
      clients.forEach(client -> client.ticket.leave());
      clients.stream().filter(client -> client.started).forEach(Client::finish);
      assertThat(admission.reservedBytes()).isZero();
    }
  }

  private static boolean advance(Client client, int size, Random random) {
    try {
      if (client.uploaded < size) {
        client.upload(1 + random.nextInt(5));
      } else if (!client.queued) {
        client.run(99);
      }
      return true;
    } catch (ServiceException refused) {
      return false;
    }
  }
}
