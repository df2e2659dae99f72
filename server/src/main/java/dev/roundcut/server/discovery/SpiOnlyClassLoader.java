package dev.roundcut.server.discovery;

import dev.roundcut.spi.Objective;

/**
 * The parent of a plugin's class loader. It shows the JDK and the host's copy of the SPI, and
 * nothing else, so a plugin may bundle any library in any version. It is no security boundary.
 */
final class SpiOnlyClassLoader extends ClassLoader {
  private static final String SPI = Objective.class.getPackageName() + ".";

  SpiOnlyClassLoader() {
    super("roundcut-spi", ClassLoader.getPlatformClassLoader());
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (!name.startsWith(SPI)) {
      throw new ClassNotFoundException(name);
    }
    return Class.forName(name, false, Objective.class.getClassLoader());
  }
}
