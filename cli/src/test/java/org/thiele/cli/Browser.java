package org.thiele.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Headless Chromium, driven through its DevTools protocol. */
final class Browser implements WebSocket.Listener {
  final List<String> errors = new ArrayList<>();
  final List<String> requests = new ArrayList<>();

  private final ObjectMapper json = new ObjectMapper();
  private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
  private final StringBuilder partial = new StringBuilder();
  private final Process process;
  private WebSocket socket;
  private int calls;
  private boolean loaded;

  /** The program in the variable CHROMIUM, or one on the PATH. */
  static Optional<Path> find() {
    Stream<Path> onPath =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv("PATH"))
            .flatMap(
                folder ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)));
    return (System.getenv("CHROMIUM") == null
            ? onPath
            : Stream.of(Path.of(System.getenv("CHROMIUM"))))
        .filter(Files::isExecutable)
        .findFirst();
  }

  Browser(Path program, Path profile) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                program.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile,
                "about:blank"));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium will not start as root with its sandbox.
      command.add("--no-sandbox");
    }
    process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
  }

  void connect(Path profile) throws Exception {
    Path portFile = profile.resolve("DevToolsActivePort");
    for (int k = 0;
        k < 600 && !(Files.exists(portFile) && Files.readAllLines(portFile).size() > 1);
        k++) {
      Thread.sleep(100);
    }
    HttpClient http =
        HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1)
            .build();
    HttpRequest newTab =
        HttpRequest.newBuilder(
                URI.create(
                    "http://127.0.0.1:"
                        + Files.readAllLines(portFile).get(0)
                        + "/json/new?about:blank"))
            .PUT(HttpRequest.BodyPublishers.noBody())
            .build();
    String address =
        json.readTree(http.send(newTab, HttpResponse.BodyHandlers.ofString()).body())
            .get("webSocketDebuggerUrl")
            .asText();
    socket = http.newWebSocketBuilder().buildAsync(URI.create(address), this).join();
    for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
      call(domain + ".enable", Map.of());
    }
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
    partial.append(text);
    if (last) {
      messages.add(partial.toString());
      partial.setLength(0);
    }
    from.request(1);
    return null;
  }

  void open(Path page, int width) throws Exception {
    open(page.toUri(), width);
  }

  void open(URI page, int width) throws Exception {
    call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    errors.clear();
    requests.clear();
    load("Page.navigate", Map.of("url", page.toString()));
  }

  void reload() throws Exception {
    load("Page.reload", Map.of());
  }

  private void load(String method, Map<String, Object> parameters) throws Exception {
    loaded = false;
    call(method, parameters);
    while (!loaded) {
      next();
    }
  }

  /** The value of an expression, once the page has drawn what earlier ones changed. */
  JsonNode evaluate(String expression) throws Exception {
    JsonNode result =
        call(
            "Runtime.evaluate",
            Map.of(
                "expression",
                "new Promise((done) => setTimeout(done, 60)).then(() => " + expression + ")",
                "awaitPromise",
                true,
                "returnByValue",
                true));
    assertThat(result.has("exceptionDetails")).as(result.toString()).isFalse();
    return result.at("/result/value");
  }

  /** Waits until an expression is true. */
  void await(String condition) throws Exception {
    for (int k = 0; k < 500; k++) {
      if (evaluate("Boolean(" + condition + ")").asBoolean()) {
        return;
      }
    }
    throw new AssertionError(
        "never true: " + condition + "\n" + errors + evaluate("document.body.innerText"));
  }

  JsonNode call(String method, Map<String, Object> parameters) throws Exception {
    socket
        .sendText(
            json.writeValueAsString(Map.of("id", ++calls, "method", method, "params", parameters)),
            true)
        .join();
    JsonNode message = next();
    while (message.path("id").asInt() != calls) {
      message = next();
    }
    return message.get("result");
  }

  private JsonNode next() throws Exception {
    JsonNode message =
        json.readTree(
            requireNonNull(messages.poll(60, TimeUnit.SECONDS), "Chromium does not answer"));
    switch (message.path("method").asText()) {
      case "Page.loadEventFired" -> loaded = true;
      case "Network.requestWillBeSent" -> requests.add(message.at("/params/request/url").asText());
      case "Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded" ->
          errors.add(message.toString());
      default -> {}
    }
    return message;
  }

  void quit() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }
}
