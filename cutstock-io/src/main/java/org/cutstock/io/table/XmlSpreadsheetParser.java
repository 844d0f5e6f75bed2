package org.cutstock.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Takes the values of an "XML Spreadsheet 2003", which many report writers save under the name of an XLS file. */
final class XmlSpreadsheetParser {
    private static final int MOST_STYLES = 200_000;

    private final Xml xml;
    private final Workbook workbook;
    private final Map<String, NumberFormat> styles = new HashMap<>();
    private final List<String> columnStyles = new ArrayList<>();
    private long row;
    private long column;

    XmlSpreadsheetParser(Xml xml, Workbook workbook) {
        this.xml = xml;
        this.workbook = workbook;
    }

    void parse() throws IOException {
        xml.children(part -> {
            if (part.equals("Styles")) {
                xml.children("Style", name -> readStyle());
            } else if (part.equals("Worksheet")) {
                Optional<Sheet> sheet = workbook.next(xml.attribute("Name"), true);
                if (sheet.isPresent()) {
                    xml.children("Table", name -> readTable(sheet.get()));
                }
            }
        });
    }

    private void readStyle() throws IOException {
        String id = xml.attribute("ID");
        styles.put(id, styles.getOrDefault(xml.attribute("Parent"), NumberFormat.GENERAL));
        Workbook.require(styles.size() <= MOST_STYLES, "200,000 styles");
        xml.children("NumberFormat", name -> {
            String code = xml.attribute("Format");
            if (code.equals("Percent")) {
                styles.put(id, NumberFormat.PERCENT);
            } else {
                // The other named formats, such as Standard and Fixed, show a bare number.
                styles.put(id, code.matches("[A-Z][a-z][\\p{L} /]*") ? NumberFormat.GENERAL : NumberFormat.of(code));
            }
        });
    }

    private void readTable(Sheet sheet) throws IOException {
        row = -1;
        columnStyles.clear();
        xml.children(name -> {
            if (name.equals("Column")) {
                long first = xml.number("Index", columnStyles.size() + 1) - 1L;
                long last = Math.min(Table.MOST_COLUMNS, first + xml.number("Span", 0));
                while (columnStyles.size() <= last) {
                    columnStyles.add(columnStyles.size() < first ? "" : xml.attribute("StyleID"));
                }
            } else if (name.equals("Row")) {
                readRow(sheet);
            }
        });
    }

    private void readRow(Sheet sheet) throws IOException {
        row = Math.max(row + 1, xml.number("Index", 0) - 1L);
        boolean hidden = xml.isSet("Hidden");
        int span = xml.number("Span", 0);
        column = -1;
        xml.children("Cell", name -> {
            column = Math.max(column + 1, xml.number("Index", 0) - 1L);
            int across = xml.number("MergeAcross", 0);
            int down = xml.number("MergeDown", 0);
            sheet.put(row, column, cell());
            sheet.mergeDown(row, column, row + down);
            column += across;
        });
        if (hidden) {
            sheet.hide(row);
        }
        row += span;
    }

    private Cell cell() throws IOException {
        String own = xml.attribute("StyleID");
        String style = own.isEmpty() && column < columnStyles.size() ? columnStyles.get((int) column) : own;
        String formula = xml.attribute("Formula");
        Cell[] cell = {formula.isEmpty() ? Cell.BLANK : Cell.ofError(formula)};
        xml.children("Data", name -> {
            String type = xml.attribute("Type");
            String value = xml.text();
            cell[0] = switch (type) {
                case "Number" ->
                    value.isEmpty()
                            ? cell[0]
                            : styles.getOrDefault(style, NumberFormat.GENERAL).apply(value, NumberFormat.DAY_ZERO);
                case "DateTime" -> Cell.ofIsoDate(value);
                case "Error" -> Cell.ofError(value);
                default -> Cell.ofText(value);
            };
        });
        return cell[0];
    }
}
