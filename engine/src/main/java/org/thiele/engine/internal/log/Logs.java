package org.thiele.engine.internal.log;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.helpers.NOPLogger;

/** Gives loggers that are silent in a program with no SLF4J provider, where SLF4J would warn. */
public final class Logs {
  private static final boolean HAS_PROVIDER =
      System.getProperty("slf4j.provider") != null
          || exists("/META-INF/services/org.slf4j.spi.SLF4JServiceProvider")
          || exists("/org/slf4j/impl/StaticLoggerBinder.class");

  private Logs() {}

  /** Returns the logger of a class. */
  public static Logger of(Class<?> owner) {
    return HAS_PROVIDER ? LoggerFactory.getLogger(owner) : NOPLogger.NOP_LOGGER;
  }

  private static boolean exists(String resource) {
    return Logs.class.getResource(resource) != null;
  }
}
