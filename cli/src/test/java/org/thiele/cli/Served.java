package org.thiele.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A workbench that a test has started, and plain HTTP to it. */
record Served(URI address, long pid, Runnable stop) implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  record Reply(int status, String head, String body) {
    JsonNode json() throws IOException {
      if (status != 200) {
        throw new AssertionError(status + " " + body);
      }
      return JSON.readTree(body);
    }
  }

  /** In this process. */
  static Served on(Path caseOrFolder) throws IOException {
    PipedReader printed = new PipedReader();
    PrintWriter out = new PrintWriter(new PipedWriter(printed));
    String[] args = {"serve", caseOrFolder.toString(), "--no-open"};
    Thread server =
        new Thread(
            () -> {
              Main.run(args, out, new PrintWriter(Writer.nullWriter()));
              out.close();
            });
    server.start();
    URI address = URI.create(new BufferedReader(printed).readLine());
    return new Served(address, ProcessHandle.current().pid(), server::interrupt);
  }

  /** As a program of its own, started in a folder. */
  static Served by(Path launcher, Path folder, String caseOrFolder) throws IOException {
    Process server =
        new ProcessBuilder(launcher.toString(), "serve", caseOrFolder, "--no-open")
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    return new Served(
        URI.create(server.inputReader(UTF_8).readLine()), server.pid(), server::destroy);
  }

  String withToken(String route) {
    return route + "?" + address.getQuery();
  }

  /** By a socket, since the JDK's client sets the Host itself. */
  Reply send(String method, String target, String body, String... headers) throws IOException {
    List<String> head = new ArrayList<>(List.of(method + " " + target + " HTTP/1.1"));
    head.addAll(List.of(headers));
    if (head.stream().noneMatch(line -> line.startsWith("Host:"))) {
      head.add("Host: " + address.getAuthority());
    }
    head.addAll(List.of("Connection: close", "Content-Length: " + body.length(), "", body));
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      socket.setSoTimeout(60_000);
      socket.getOutputStream().write(String.join("\r\n", head).getBytes(UTF_8));
      String[] parts =
          new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
      return new Reply(Integer.parseInt(parts[0].substring(9, 12)), parts[0], parts[1]);
    }
  }

  /** Takes the fields' names and values in turn. */
  Reply post(String route, String... fields) throws IOException {
    StringJoiner form = new StringJoiner("&");
    for (int k = 0; k < fields.length; k += 2) {
      form.add(fields[k] + "=" + URLEncoder.encode(fields[k + 1], UTF_8));
    }
    return send("POST", withToken(route), form.toString());
  }

  Reply run(String name, String text, String... moreFields) throws IOException {
    List<String> fields = new ArrayList<>(List.of("command", "run", "name", name, "text", text));
    fields.addAll(List.of(moreFields));
    return post("/run", fields.toArray(new String[0]));
  }

  @Override
  public void close() {
    stop.run();
  }
}
