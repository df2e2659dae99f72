package dev.roundcut.server;

import com.google.common.base.Ticker;
import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import com.google.inject.multibindings.OptionalBinder;
import dev.roundcut.engine.Roundcut;
import dev.roundcut.server.admission.Timers;
import dev.roundcut.server.calls.ServiceRuntime;
import dev.roundcut.server.supervision.Supervisor;

/**
 * Binds {@link RoundcutService}, {@link Roundcut} and {@link Limits}, each as a singleton. To
 * replace the solver or the limits, set their optional binding:
 *
 * <pre>{@code
 * OptionalBinder.newOptionalBinder(binder(), Limits.class).setBinding().toInstance(limits);
 * }</pre>
 */
public final class RoundcutModule extends AbstractModule {
  /** A module whose solver has the objectives on the class path, with the default limits. */
  public RoundcutModule() {}

  @Override
  protected void configure() {
    OptionalBinder.newOptionalBinder(binder(), Roundcut.class)
        .setDefault()
        .toProvider(Roundcut::create)
        .in(Singleton.class);
    OptionalBinder.newOptionalBinder(binder(), Limits.class)
        .setDefault()
        .toInstance(Limits.defaults());
  }

  @Provides
  @Singleton
  Timers timers() {
    return new Timers(Ticker.systemTicker());
  }

  @Provides
  @Singleton
  ServiceRuntime runtime(Roundcut roundcut, Limits limits, Timers timers) {
    return new ServiceRuntime(roundcut, limits, timers, Supervisor::log);
  }

  @Provides
  @Singleton
  RoundcutService service(ServiceRuntime runtime) {
    return new RoundcutService(runtime);
  }
}
