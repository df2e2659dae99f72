package dev.roundcut.server.hosting;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import com.google.inject.multibindings.OptionalBinder;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.server.Limits;
import dev.roundcut.server.RoundcutModule;
import dev.roundcut.server.RoundcutService;
import dev.roundcut.server.admission.Admission;

/** Wires a server on a socket around the same module that embedders install. */
final class HostModule extends AbstractModule {
  private final Roundcut roundcut;
  private final ServerSettings settings;

  HostModule(Roundcut roundcut, ServerSettings settings) {
    this.roundcut = roundcut;
    this.settings = settings;
  }

  @Override
  protected void configure() {
    install(new RoundcutModule());
    OptionalBinder.newOptionalBinder(binder(), Roundcut.class).setBinding().toInstance(roundcut);
    OptionalBinder.newOptionalBinder(binder(), Limits.class)
        .setBinding()
        .toInstance(settings.limits());
  }

  @Provides
  @Singleton
  PrometheusMetrics metrics(Admission admission) {
    return new PrometheusMetrics(admission);
  }

  @Provides
  @Singleton
  NetworkHost host(RoundcutService service, PrometheusMetrics metrics) {
    return new NetworkHost(settings, service, metrics);
  }
}
