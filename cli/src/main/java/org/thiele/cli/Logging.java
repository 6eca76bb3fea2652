package org.thiele.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import org.slf4j.LoggerFactory;

/**
 * Logs go to standard error with --verbose. Without it Logback is never loaded, to start faster.
 * The jar does not register Logback with SLF4J, so as a library it is silent.
 */
final class Logging {
  private Logging() {}

  static void start(boolean verbose) {
    System.setProperty("slf4j.internal.verbosity", "WARN");
    if (verbose) {
      System.setProperty("slf4j.provider", "ch.qos.logback.classic.spi.LogbackServiceProvider");
      Logback.configure();
    } else {
      System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
    }
  }

  private static final class Logback {
    static void configure() {
      LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
      context.reset();
      PatternLayoutEncoder encoder = new PatternLayoutEncoder();
      encoder.setContext(context);
      encoder.setPattern("%relative ms %logger{0}: %msg%n");
      encoder.start();
      ConsoleAppender<ILoggingEvent> appender = new ConsoleAppender<>();
      appender.setContext(context);
      appender.setTarget("System.err");
      appender.setEncoder(encoder);
      appender.start();
      context.getLogger("org.thiele").addAppender(appender);
      context.getLogger("org.thiele").setLevel(Level.DEBUG);
    }
  }
}
