package org.thiele.cases.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small workbooks. */
final class Xlsx {
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private final Map<String, String> parts = new LinkedHashMap<>();
  private final StringBuilder sheets = new StringBuilder();
  private final StringBuilder links = new StringBuilder();

  /**
   * Bars part the cells. {@code 0.5@1} has style 1 (per cent), 2 (0.0%), 3 (0"%") or 4 (date), and
   * {@code =0.5} is a formula with that stored value.
   */
  Xlsx sheet(String name, String... rows) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    for (int r = 1; r <= rows.length; r++) {
      xml.append("<row r='").append(r).append("'>");
      String[] cells = rows[r - 1].split("\\|", -1);
      for (int c = 0; c < cells.length; c++) {
        xml.append(cells[c].isEmpty() ? "" : cell((char) ('A' + c) + "" + r, cells[c]));
      }
      xml.append("</row>");
    }
    int id = parts.size() + 1;
    sheets.append("<sheet name='%s' sheetId='%d' r:id='s%d'/>".formatted(name, id, id));
    links.append(
        "<Relationship Id='s%d' Type='%s/worksheet' Target='worksheets/sheet%d.xml'/>"
            .formatted(id, RELATIONS, id));
    return part("xl/worksheets/sheet" + id + ".xml", xml + "</sheetData></worksheet>");
  }

  private static String cell(String address, String written) {
    String[] both = (written + "@0").split("@", -1);
    String start = "<c r='" + address + "' s='" + both[1] + "'";
    String value = both[0].replaceFirst("^=", "");
    String formula = both[0].startsWith("=") ? "<f>Z1</f>" : "";
    return value.matches("[\\d.E-]*\\d|#.*|")
        ? start + (value.startsWith("#") ? " t='e'>" : ">") + formula + "<v>" + value + "</v></c>"
        : start + " t='inlineStr'><is><t>" + value + "</t></is></c>";
  }

  Xlsx part(String name, String content) {
    parts.put(name, content);
    return this;
  }

  Path write(Path path) throws IOException {
    part(
        "[Content_Types].xml",
        """
        <Types><Override PartName='/xl/workbook.xml' ContentType='%ssheet.main+xml'/>
        <Override PartName='/xl/styles.xml' ContentType='%sstyles+xml'/></Types>
        """
            .formatted(TYPE, TYPE));
    part(
        "xl/workbook.xml",
        "<workbook xmlns:r='" + RELATIONS + "'><sheets>" + sheets + "</sheets></workbook>");
    part("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    part(
        "xl/styles.xml",
        """
        <styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.0%'/>
        <numFmt numFmtId='165' formatCode='0"%"'/></numFmts>
        <cellXfs><xf numFmtId='0'/><xf numFmtId='9'/><xf numFmtId='164'/><xf numFmtId='165'/>
        <xf numFmtId='14'/></cellXfs></styleSheet>
        """);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(path))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return path;
  }
}
