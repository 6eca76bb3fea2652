package org.thiele.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;

/** Lets in the page that the server gave out, and nobody else. */
final class Gate {
  private final String token;
  private final List<String> hosts;

  Gate(int port) {
    byte[] random = new byte[24];
    new SecureRandom().nextBytes(random);
    token = HexFormat.of().formatHex(random);
    // A browser leaves out the port that HTTP implies.
    String suffix = port == 80 ? "" : ":" + port;
    hosts = List.of("127.0.0.1" + suffix, "localhost" + suffix);
  }

  String address() {
    return "http://" + hosts.get(0) + "/?token=" + token;
  }

  void admit(HttpExchange exchange) {
    Headers headers = exchange.getRequestHeaders();
    // Another name for this address is a foreign site whose DNS points here.
    List<String> host = headers.getOrDefault("Host", List.of());
    if (host.size() != 1 || !hosts.contains(host.get(0))) {
      throw new Refusal(
          Refusal.FORBIDDEN, "The workbench answers only at 127.0.0.1 and localhost.");
    }
    if (!headers.getOrDefault("Origin", List.of()).stream()
        .allMatch(("http://" + host.get(0))::equals)) {
      throw new Refusal(Refusal.FORBIDDEN, "The workbench answers only its own page.");
    }
    String query = Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "");
    List<String> given = new Form(query).all("token");
    if (given.size() != 1
        || !MessageDigest.isEqual(token.getBytes(UTF_8), given.get(0).getBytes(UTF_8))) {
      throw new Refusal(
          Refusal.FORBIDDEN,
          "The token is missing or out of date. Open the whole address that 'thiele serve' printed.");
    }
  }
}
