package org.thiele.cases.internal.schema;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thiele.pellet.shared.text.Typography;

/**
 * What may stand at one place in a case: a scalar, a section, a map by name or a list, or several.
 */
public final class Key {
  public final String name;
  public final String description;

  /** As a scalar: a quantity of this kind, one of some words, a unit, or any text. */
  public @Nullable Measure measure;

  public List<String> words = List.of();
  public boolean unit;
  public boolean text;

  /** As a section: its keys. As a map: what each of its freely named entries holds. */
  public final Map<String, Key> children = new LinkedHashMap<>();

  public @Nullable Key each;

  /** As a list: what each item holds. */
  public @Nullable Key item;

  /** Other names that papers give it, which a case may use in its place. */
  private List<String> synonyms = List.of();

  private Key(String name, String description) {
    this.name = name;
    this.description = description;
  }

  static Key quantity(String name, Measure measure, String description) {
    Key key = new Key(name, description);
    key.measure = measure;
    return key;
  }

  static Key unit(String name, Measure measure, String description) {
    Key key = quantity(name, measure, description);
    key.unit = true;
    return key;
  }

  static Key text(String name, String description) {
    Key key = new Key(name, description);
    key.text = true;
    return key;
  }

  static Key choice(String name, String description, String... words) {
    return new Key(name, description).or(words);
  }

  static Key section(String name, String description, Key... children) {
    return new Key(name, description).orSection(children);
  }

  static Key map(String name, String description, Key each) {
    return new Key(name, description).orMap(each);
  }

  static Key list(String name, String description, Key item) {
    Key key = new Key(name, description);
    key.item = item;
    return key;
  }

  Key or(String... choices) {
    words = List.of(choices);
    return this;
  }

  Key alsoCalled(String... names) {
    synonyms = List.of(names);
    return this;
  }

  Key orSection(Key... keys) {
    for (Key child : keys) {
      children.put(child.name, child);
    }
    return this;
  }

  Key orMap(Key entry) {
    each = entry;
    return this;
  }

  public boolean takesScalar() {
    return measure != null || text || !words.isEmpty();
  }

  /** Whether arithmetic on parameters may stand for its number. */
  public boolean takesExpression() {
    return measure != null && !unit && !name.equals("format");
  }

  public boolean takesMapping() {
    return each != null || !children.isEmpty();
  }

  /** The word that a text is, in any letter case; null if it is none of this key's. */
  public @Nullable String word(String written) {
    for (String word : words) {
      if (word.equalsIgnoreCase(written)) {
        return word;
      }
    }
    return null;
  }

  /** The name as a tree holds it: a known key in lower case, a free name as written. */
  public String canonical(String written) {
    String lowerCase = Typography.plain(written).toLowerCase(Locale.ROOT);
    for (Key child : children.values()) {
      if (child.synonyms.contains(lowerCase)) {
        return child.name;
      }
    }
    return children.containsKey(lowerCase)
            || (each != null && lowerCase.equals("default") && takesScalar())
        ? lowerCase
        : written;
  }

  /** What an entry of a canonical name holds; null if there may be none. */
  public @Nullable Key child(String canonical) {
    return children.getOrDefault(canonical, each);
  }
}
