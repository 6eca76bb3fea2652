package org.thiele.cases.study;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;
import org.thiele.cases.internal.yaml.TextFile;

/** A workbook's cell as the text that a table would hold, with all its digits. */
final class CellText {
  /** These stand for cells that are a fault only in a column that counts. */
  static final String UNCALCULATED = "(formula)";

  static final String DATE = "(date)";

  /** The parts of a format that do not act on the number: texts, padding, colours and locales. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");

  private static final Pattern DATE_CODE = Pattern.compile("(?i)[dmyhs]");

  /** A double has no more digits; a number that needs more zeros gets an exponent. */
  private static final int MAX_PLAIN_DIGITS = 17;

  private CellText() {}

  static String of(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return formatted(BigDecimal.valueOf(number.doubleValue()), cell);
    }
    if (cell.getType() == CellType.FORMULA && value == null) {
      return UNCALCULATED;
    }
    if (cell.getType() == CellType.ERROR) {
      return Objects.toString(cell.getRawValue(), "#VALUE!");
    }
    return TextFile.tidy(Objects.toString(value, "")).replace('\n', ' ').strip();
  }

  private static String formatted(BigDecimal number, Cell cell) {
    // Formats 9 and 10 are the built-in per cents, and 14 to 22 and 45 to 47 the dates and times.
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    String format = Objects.toString(cell.getDataFormatString(), "");
    String codes = LITERAL.matcher(format).replaceAll("");
    if (id == 9 || id == 10 || codes.contains("%")) {
      return digits(number.movePointRight(2)) + " %";
    }
    if ((id >= 14 && id <= 22) || (id >= 45 && id <= 47) || isDate(codes)) {
      return DATE;
    }
    // A per cent sign in quotes is shown, but does not scale the number.
    return digits(number) + (format.matches(".*(\"\\s*%\\s*\"|\\\\%).*") ? " %" : "");
  }

  private static boolean isDate(String codes) {
    return DATE_CODE.matcher(codes).find() && !codes.matches("(?i).*(#|general|standard|^0).*");
  }

  private static String digits(BigDecimal number) {
    BigDecimal bare = number.stripTrailingZeros();
    return Math.abs(bare.scale()) <= MAX_PLAIN_DIGITS ? bare.toPlainString() : bare.toString();
  }
}
