package org.thiele.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thiele.cases.CaseFile;

/** The URL-encoded fields of a request. */
final class Form {
  /** The largest case with every byte escaped, and room for its options. */
  private static final int MAX_BYTES = 4 * CaseFile.MAX_BYTES;

  private static final int MAX_FIELDS = 2000;

  private final Map<String, List<String>> fields = new HashMap<>();

  Form(String encoded) {
    String[] pairs = encoded.split("&", MAX_FIELDS + 1);
    if (pairs.length > MAX_FIELDS) {
      throw new Refusal(Refusal.TOO_LARGE, "The request has too many fields.");
    }
    try {
      for (String pair : pairs) {
        String[] parts = pair.split("=", 2);
        fields
            .computeIfAbsent(parts[0], name -> new ArrayList<>())
            .add(parts.length < 2 ? "" : URLDecoder.decode(parts[1], UTF_8));
      }
    } catch (IllegalArgumentException e) {
      throw new Refusal(Refusal.BAD_REQUEST, "The request is not a form.");
    }
  }

  static Form read(InputStream body) throws IOException {
    byte[] bytes = body.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw tooLarge();
    }
    return new Form(new String(bytes, UTF_8));
  }

  List<String> all(String name) {
    return fields.getOrDefault(name, List.of());
  }

  String one(String name) {
    if (all(name).size() != 1) {
      throw new Refusal(Refusal.BAD_REQUEST, "The request needs one " + name + ".");
    }
    return all(name).get(0);
  }

  String caseText() {
    String text = one("text");
    if (text.getBytes(UTF_8).length > CaseFile.MAX_BYTES) {
      throw tooLarge();
    }
    return text;
  }

  private static Refusal tooLarge() {
    return new Refusal(
        Refusal.TOO_LARGE, "A case may have " + (CaseFile.MAX_BYTES >> 20) + " MB at most.");
  }
}
