package org.thiele.cases;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.internal.parameter.Parameters;
import org.thiele.cases.internal.parameter.Template;
import org.thiele.cases.internal.read.BedOverrides;
import org.thiele.cases.internal.read.Memory;
import org.thiele.cases.internal.read.ProblemReader;
import org.thiele.cases.internal.read.Reading;
import org.thiele.cases.internal.read.UnreadKeys;
import org.thiele.cases.internal.schema.CaseKeys;
import org.thiele.cases.internal.schema.KeyPath;
import org.thiele.cases.internal.schema.Validator;
import org.thiele.cases.internal.yaml.Node;
import org.thiele.cases.internal.yaml.TextFile;
import org.thiele.cases.internal.yaml.YamlReader;
import org.thiele.cases.internal.yaml.YamlWriter;
import org.thiele.cases.message.Fault;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.shared.Enclosure;
import org.thiele.cases.units.Quantity;
import org.thiele.engine.problem.Method;
import org.thiele.engine.problem.Problem;
import org.thiele.pellet.PelletModel;
import org.thiele.pellet.error.InvalidProblemException;
import org.thiele.pellet.shared.text.TextException;

/**
 * The text of a case, perhaps with some values changed. Immutable; its variants share what has been
 * compiled. Every method throws {@link InputException} on bad input.
 */
public final class CaseFile {
  /** The largest case file, in bytes. */
  public static final int MAX_BYTES = 1 << 20;

  private final String text;
  private final Path folder;
  private final Node.Mapping original;
  private final Node.Mapping tree;

  /** Faults of the YAML itself, which are reported with all the others. */
  private final List<Fault> faults;

  private final Memory memory;

  /** Whether the case is to be run with other bed models than its own. */
  private final boolean everyBedModel;

  private @Nullable Validated validated;

  /** The checked tree with its expressions, and the places of those. */
  private record Validated(Node.Mapping tree, Template template) {}

  private CaseFile(
      String text,
      Path folder,
      Node.Mapping original,
      Node.Mapping tree,
      List<Fault> faults,
      Memory memory,
      boolean everyBedModel) {
    this.everyBedModel = everyBedModel;
    this.text = text;
    this.folder = folder;
    this.original = original;
    this.tree = tree;
    this.faults = faults;
    this.memory = memory;
  }

  /** Reads a file in UTF-8, UTF-16 or Windows-1252. */
  public static CaseFile read(Path file) {
    return parse(TextFile.read(file, MAX_BYTES), file.toString(), file.resolveSibling(""));
  }

  /** Reads a text, given its name for messages and the folder that its species files are in. */
  public static CaseFile parse(String content, String name, Path folder) {
    String text = TextFile.tidy(content);
    List<Fault> faults = new ArrayList<>();
    Node root = YamlReader.read(text, name, faults);
    if (!(root instanceof Node.Mapping mapping)) {
      throw new InputException(
          root.place(),
          "this is not a case: it has no keys",
          "Start from an example, with 'thiele new'.");
    }
    Node.Mapping tree = (Node.Mapping) Validator.canonical(mapping, CaseKeys.ROOT);
    return new CaseFile(text, folder, tree, tree, faults, new Memory(), false);
  }

  /**
   * Returns a copy with a value replaced or added. An empty value removes the key.
   *
   * @param path such as {@code kinetics.reactions.0.rate}
   * @param value as it would stand in the file
   */
  public CaseFile with(String path, String value) {
    return with("--set", path, value);
  }

  /** As {@link #with(String, String)}, for {@code path=value} from an option that faults name. */
  public CaseFile withSetting(String option, String setting) {
    int equals = setting.indexOf('=');
    if (equals < 0) {
      throw new InputException(
          Place.argument(option, setting),
          "expected path=value",
          "Write it as in " + option + " 'feed.temperature=600 K'.");
    }
    return with(option, setting.substring(0, equals), setting.substring(equals + 1));
  }

  private CaseFile with(String option, String path, String value) {
    Place place = Place.argument(option, path + "=" + value);
    String written = TextFile.tidy(value).strip();
    KeyPath keys = CaseInput.pathAt(path, place);
    Node node =
        written.isEmpty()
            ? null
            : new Node.Scalar(
                place.plus(path.length() + 1 + value.length() - value.stripLeading().length()),
                written,
                0);
    List<Fault> more = new ArrayList<>(faults);
    if ((written.startsWith("{") && keys.key().takesMapping())
        || (written.startsWith("[") && keys.key().item != null)) {
      node = Validator.canonical(YamlReader.read(written, option + " " + path, more), keys.key());
    }
    Node.Mapping changed = (Node.Mapping) keys.put(tree, node, place);
    if (Parameters.isPath(keys.steps()) && node != null) {
      requireSameUnit(keys, changed, node.place());
    }
    return new CaseFile(text, folder, original, changed, more, memory, everyBedModel);
  }

  /** A value that has a fault of its own is reported with the others, when the case is loaded. */
  private void requireSameUnit(KeyPath parameter, Node.Mapping changed, Place place) {
    String name = parameter.steps().get(1);
    Quantity own = new Parameters(tree).find(name).orElse(null);
    Quantity value = new Parameters(changed).find(name).orElse(null);
    try {
      if (own != null && value != null) {
        Parameters.checkUnit(value, own, parameter.toString());
      }
    } catch (TextException e) {
      throw new InputException(place, e.problem(), e.remedy());
    }
  }

  /** Returns a copy with one pellet model in every bed. */
  public CaseFile withModel(PelletModel model) {
    CaseFile changed = with("pellet.model", model.label());
    for (int k = 0;
        tree.get("beds") instanceof Node.Sequence beds && k < beds.items().size();
        k++) {
      changed = changed.with("beds." + k + ".pellet.model", "");
    }
    return changed;
  }

  /** Returns a copy that does not warn of a change that only another bed model would read. */
  public CaseFile forEveryBedModel() {
    return new CaseFile(text, folder, original, tree, faults, memory, true);
  }

  /** Returns a copy that reads no species file outside a folder, not through a link either. */
  public CaseFile confinedTo(Path allowed) {
    return new CaseFile(
        text, folder, original, tree, faults, new Memory(new Enclosure(allowed)), everyBedModel);
  }

  /** Returns the place for a number at a path, which a study can vary. */
  public CaseInput input(String path, Place origin) {
    return new CaseInput(CaseInput.pathAt(path, origin), tree, origin);
  }

  /** Returns the keys at a path, such as the names under {@code species}; none if it is absent. */
  public Set<String> keysAt(String path) {
    Node node = CaseInput.pathAt(path, Place.argument("path", path)).find(tree);
    return node instanceof Node.Mapping mapping
        ? Collections.unmodifiableSet(mapping.entries().keySet())
        : Set.of();
  }

  /** Returns the problem with some numbers replaced. It reads and compiles nothing again. */
  public Problem problemWith(List<CaseInput> inputs, Quantity... values) {
    return new ProblemReader(
            changed(evaluated(inputs, values), inputs, values),
            folder,
            memory,
            new Reading(new ArrayList<>(), Set.of(), false))
        .read();
  }

  /** Returns a copy with some numbers replaced. */
  public CaseFile with(List<CaseInput> inputs, Quantity... values) {
    return new CaseFile(
        text,
        folder,
        original,
        changed(validated().tree, inputs, values),
        faults,
        memory,
        everyBedModel);
  }

  private Node.Mapping evaluated(List<CaseInput> inputs, Quantity[] values) {
    Template template = validated().template;
    if (template.isPlain()) {
      return template.tree;
    }
    Map<String, Quantity> given = new HashMap<>();
    for (int k = 0; k < values.length; k++) {
      inputs.get(k).check(values[k]);
      given.put(inputs.get(k).path(), values[k]);
    }
    return template.with(given);
  }

  private Validated validated() {
    if (validated == null) {
      List<Fault> found = new ArrayList<>(faults);
      Node.Mapping checked = validate(new Validator(found));
      if (!found.isEmpty()) {
        throw new InputException(found);
      }
      validated = new Validated(checked, new Template(checked));
    }
    return validated;
  }

  private static Node.Mapping changed(Node tree, List<CaseInput> inputs, Quantity[] values) {
    Node changed = tree;
    for (int k = 0; k < values.length; k++) {
      changed = inputs.get(k).put(changed, values[k]);
    }
    return (Node.Mapping) changed;
  }

  private Node.Mapping validate(Validator validator) {
    if (tree.get("format") instanceof Node.Scalar format
        && format.isNumber()
        && format.quantity().si() > CaseKeys.FORMAT) {
      throw new InputException(
          format.place(),
          "this case has format "
              + format.text()
              + ", and was written by a newer version of Thiele",
          "This version reads format " + CaseKeys.FORMAT + ". Upgrade Thiele.");
    }
    return (Node.Mapping) validator.check(tree, CaseKeys.ROOT, "");
  }

  /** Checks the whole case, which must have a bed size or a target. */
  public Case load() {
    return load(true);
  }

  /** Checks a case of which only the pellet at the feed is wanted, so that it needs no size. */
  public Case loadUnsized() {
    return load(false);
  }

  private Case load(boolean sized) {
    List<Fault> found = new ArrayList<>(faults);
    Validator validator = new Validator(found);
    Node.Mapping written = validate(validator);
    Template template = new Template(written);
    Node.Mapping checked = template.tree;
    found.addAll(template.evaluation.faults);
    validator.rejected.addAll(template.evaluation.rejected);
    Reading reading = new Reading(found, validator.rejected, true);
    reading.parameters = keysAt(Parameters.SECTION);
    BedOverrides.warnOfHiddenChanges(checked, reading);
    if (!everyBedModel) {
      new UnreadKeys(checked).warnOfChanges(reading);
    }
    template
        .unused()
        .forEach(
            (name, place) ->
                reading.note(place, "parameters." + name + " is ignored, since nothing uses it."));
    if (checked.get("format") == null) {
      found.add(
          new Fault(
              new Place(tree.place().file(), tree.place().line(), 1, ""),
              "format is missing",
              "Begin the file with 'format: 1'."));
    }
    Method method = method(checked, validator, found);
    Problem problem = new ProblemReader(checked, folder, memory, reading).read();
    if (sized && reading.unsized != null) {
      throw new InputException(List.of(reading.unsized));
    }
    for (String key : List.of("name", "source")) {
      if (checked.get(key) instanceof Node.Scalar free && TextFile.looksGarbled(free.text())) {
        reading.warn(
            free.place(), "The " + key + " looks garbled. If it is, save the file as UTF-8.");
      }
    }
    String file = tree.place().file();
    return new Case(
        checked.get("name") instanceof Node.Scalar name
            ? name.text()
            : file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1),
        checked.get("source") instanceof Node.Scalar source ? source.text() : "",
        problem,
        method,
        List.copyOf(reading.warnings),
        List.copyOf(reading.notes),
        CaseValues.of(written, template.evaluation.results),
        List.copyOf(reading.derived));
  }

  private static Method method(Node.Mapping checked, Validator validator, List<Fault> found) {
    if (checked.get("tolerance") instanceof Node.Scalar tolerance
        && !validator.rejected.contains(tolerance)) {
      try {
        return Method.DEFAULT.withTolerance(tolerance.quantity().si());
      } catch (InvalidProblemException e) {
        found.add(
            new Fault(tolerance.place(), String.valueOf(e.getMessage()), "Leave it out for 1e-6."));
      }
    }
    return Method.DEFAULT;
  }

  /** Returns a complaint that the engine made of this case, with its place in the file. */
  public InputException placed(InvalidProblemException complaint) {
    List<Fault> found = new ArrayList<>();
    return new ProblemReader(
            new Template(validate(new Validator(found))).tree,
            folder,
            memory,
            new Reading(found, Set.of(), false))
        .placed(complaint);
  }

  /** Returns the species files that the case has read. */
  public Set<Path> speciesFiles() {
    return Set.copyOf(memory.files());
  }

  /**
   * Returns the case as text with its changes; its comments stay unless a key was added or removed,
   * or only some uses of a shared value were changed.
   */
  public String text() {
    return YamlWriter.write(text, original, tree);
  }

  /**
   * Returns the same case with the paths of its species files made absolute, to be saved elsewhere.
   */
  public CaseFile relocatable() {
    CaseFile changed = this;
    for (int k = 0;
        tree.get("species-files") instanceof Node.Sequence files && k < files.items().size();
        k++) {
      changed =
          changed.with(
              "species-files." + k,
              folder
                  .resolve(((Node.Scalar) files.items().get(k)).text())
                  .toAbsolutePath()
                  .normalize()
                  .toString());
    }
    return changed;
  }
}
