package org.thiele.cases.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.thiele.cases.Case;
import org.thiele.cases.CaseFile;
import org.thiele.cases.CaseInput;
import org.thiele.cases.message.InputException;
import org.thiele.cases.message.Place;
import org.thiele.cases.units.Quantity;
import org.thiele.engine.problem.Problem;

/** A case under the settings that held before time 0. Immutable. */
public final class StartingCase {
  private static final String OPTION = "--from";

  private final CaseFile own;
  private final List<String> settings;
  private final CaseFile changed;
  private final List<String> paths;

  private StartingCase(CaseFile own, List<String> settings) {
    this.own = own;
    this.settings = List.copyOf(settings);
    changed = with(own, settings);
    paths = settings.stream().map(text -> text.substring(0, text.indexOf('=')).strip()).toList();
  }

  /** Reads settings of the form {@code path=value}. */
  public static StartingCase of(CaseFile file, List<String> settings) {
    return new StartingCase(file, settings);
  }

  private static CaseFile with(CaseFile file, List<String> settings) {
    CaseFile changed = file;
    for (String setting : settings) {
      changed = changed.withSetting(OPTION, setting);
    }
    return changed;
  }

  /**
   * Refuses a setting that the case has anyway, or that its physics does not read.
   *
   * @param changing the inputs that leave the case's own values after time 0
   */
  public void requireChanges(List<CaseInput> changing) {
    Map<String, Object> after = valuesOf(own.load());
    Case before = changed.load();
    for (int k = 0; k < settings.size(); k++) {
      String path = paths.get(k);
      Place place = Place.argument(OPTION, settings.get(k));
      if (before.values().stream().anyMatch(v -> v.path().equals(path) && !Double.isNaN(v.si()))) {
        // Refuses a number that has no effect, with the reason.
        changed.input(path, place);
      }
      if (changing.stream().noneMatch(input -> input.path().equals(path))
          && under(path, valuesOf(before)).equals(under(path, after))
          && (!under(path, after).isEmpty() || valuesOf(before).equals(after))) {
        throw new InputException(
            place,
            "this changes nothing: " + path + " is the same in the case",
            "--from gives what held before time 0, and the case or --set what holds from then on.");
      }
    }
  }

  /** Returns what the settings add to the case's warnings and notes, as that a key is ignored. */
  public List<String> remarks() {
    List<String> added = remarksOn(changed.load());
    added.removeAll(remarksOn(own.load()));
    return added;
  }

  private static List<String> remarksOn(Case loaded) {
    List<String> all = new ArrayList<>(loaded.warnings());
    all.addAll(loaded.notes());
    return all;
  }

  private static Map<String, Object> valuesOf(Case loaded) {
    return loaded.values().stream()
        .collect(
            Collectors.toMap(
                Case.Value::path,
                value ->
                    Double.isNaN(value.si())
                        ? value.written()
                        : (float) value.si() + " " + value.siUnit()));
  }

  private static Map<String, Object> under(String path, Map<String, Object> values) {
    return values.entrySet().stream()
        .filter(value -> isWithin(value.getKey(), path))
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  private static boolean isWithin(String path, String section) {
    return path.equals(section) || path.startsWith(section + ".");
  }

  /** The problem with a study's values, except where a setting says what held before. */
  Problem problemWith(List<CaseInput> inputs, Quantity[] values) {
    List<CaseInput> kept = new ArrayList<>();
    List<Quantity> keptValues = new ArrayList<>();
    for (int k = 0; k < values.length; k++) {
      String varied = inputs.get(k).path();
      if (paths.stream().noneMatch(path -> isWithin(varied, path))) {
        kept.add(inputs.get(k));
        keptValues.add(values[k]);
      }
    }
    return changed.problemWith(kept, keptValues.toArray(new Quantity[0]));
  }
}
