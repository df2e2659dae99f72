package dev.roundcut.server.hosting;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import com.google.inject.multibindings.OptionalBinder;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.server.Limits;
import dev.roundcut.server.RoundcutModule;
import dev.roundcut.server.calls.ServiceRuntime;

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
  PrometheusMetrics metrics(ServiceRuntime runtime) {
    return new PrometheusMetrics(runtime.admission(), runtime.supervisor());
  }

  @Provides
  @Singleton
  NetworkHost host(ServiceRuntime runtime, PrometheusMetrics metrics) {
    return new NetworkHost(settings, runtime, metrics);
  }
}
