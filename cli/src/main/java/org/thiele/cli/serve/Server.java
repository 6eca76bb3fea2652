package org.thiele.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;
import org.thiele.cases.Examples;
import org.thiele.output.format.Json;
import org.thiele.pellet.error.InvalidProblemException;

/** Serves the workbench on loopback until it is closed. */
public final class Server implements AutoCloseable {
  private static final int OK = 200;
  private static final int THREADS = 8;

  private final Folder folder;
  private final Function<Job, Map<String, Object>> commands;
  private final Page page = new Page();
  private final LatestOnly runs = new LatestOnly();
  private final LatestOnly downloads = new LatestOnly();
  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
  private final HttpServer http;
  private final Gate gate;
  private volatile Supplier<String> progress = () -> "";

  /** Port 0 takes a free one. */
  public Server(Path caseOrFolder, int port, Function<Job, Map<String, Object>> commands) {
    this.commands = commands;
    folder = new Folder(caseOrFolder);
    // Nagle's algorithm would hold each reply back for 40 ms.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    // A request that is never finished must not keep its thread.
    System.setProperty("sun.net.httpserver.maxReqTime", "30");
    try {
      InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
      http = HttpServer.create(new InetSocketAddress(loopback, port), 0);
    } catch (IOException e) {
      throw new InvalidProblemException(
          "cannot listen on port "
              + port
              + " ("
              + e.getMessage()
              + "). Choose another with --port, or leave that out.");
    }
    gate = new Gate(http.getAddress().getPort());
    http.createContext("/", this::handle);
    http.setExecutor(threads);
    http.start();
  }

  /** With the token. */
  public String address() {
    return gate.address();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      try {
        gate.admit(exchange);
        String route = exchange.getRequestMethod() + " " + exchange.getRequestURI().getRawPath();
        Form form = Form.read(exchange.getRequestBody());
        if (route.equals("GET /")) {
          reply(exchange, OK, "text/html", page.html);
        } else {
          reply(exchange, OK, "application/json", Json.text(answer(route, form), false));
        }
      } catch (Refusal e) {
        reply(exchange, e.status, "text/plain", String.valueOf(e.getMessage()));
      } catch (InvalidProblemException e) {
        reply(exchange, Refusal.BAD_REQUEST, "text/plain", String.valueOf(e.getMessage()));
      } catch (RuntimeException e) {
        LoggerFactory.getLogger(Server.class).debug("a request failed", e);
        reply(
            exchange,
            Refusal.FAILED,
            "text/plain",
            "A bug in Thiele. Please report it, with the output of 'thiele serve --verbose'.");
      }
    }
  }

  private Map<String, Object> answer(String route, Form form) {
    return switch (route) {
      case "POST /start" -> Page.start(folder);
      case "POST /cases" -> Json.object("names", folder.cases());
      case "POST /example" -> Json.object("text", Examples.text(form.one("name")), "version", "");
      case "POST /open" -> folder.open(form.one("name"));
      case "POST /save" -> folder.save(form.one("name"), form.caseText(), form.one("version"));
      case "POST /run" -> run(new Job(form, folder, false));
      case "POST /files" -> downloads.run(() -> commands.apply(new Job(form, folder, true)));
      case "POST /progress" -> Json.object("stage", progress.get());
      case "POST /stop" -> runs.run(Json::object);
      default -> throw new Refusal(Refusal.NOT_FOUND, "There is nothing at this address.");
    };
  }

  private Map<String, Object> run(Job job) {
    return runs.run(
        () -> {
          progress = job::progress;
          return commands.apply(job);
        });
  }

  private void reply(HttpExchange exchange, int status, String type, String text)
      throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", type + "; charset=utf-8");
    headers.set("Content-Security-Policy", page.policy);
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Cross-Origin-Resource-Policy", "same-origin");
    headers.set("Referrer-Policy", "same-origin");
    headers.set("Cache-Control", "no-store");
    if (exchange.getRequestMethod().equals("HEAD")) {
      exchange.sendResponseHeaders(status, -1);
      return;
    }
    byte[] body = text.getBytes(UTF_8);
    exchange.sendResponseHeaders(status, body.length);
    exchange.getResponseBody().write(body);
  }

  @Override
  public void close() {
    http.stop(0);
    threads.shutdownNow();
  }
}
