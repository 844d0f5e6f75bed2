package org.cutstock.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Takes the values of an OpenDocument spreadsheet (OpenDocument 1.3 part 3, section 9). SODS drops the text that a
 * number shows, and with it the number's unit.
 */
final class OdsParser {
    private record Run(long column, int count, Cell cell, int rowsSpanned) {}

    private final Xml xml;
    private final Workbook workbook;
    private final Set<String> hiddenStyles = new HashSet<>();
    private long row;
    private long column;

    OdsParser(Xml xml, Workbook workbook) {
        this.xml = xml;
        this.workbook = workbook;
    }

    void parse() throws IOException {
        xml.children(part -> {
            if (part.equals("automatic-styles")) {
                xml.children("style", name -> readStyle());
            } else if (part.equals("body")) {
                xml.children(kind -> {
                    if (!kind.equals("spreadsheet")) {
                        throw new IOException("The document is no spreadsheet.");
                    }
                    xml.children("table", name -> readTable());
                });
            }
        });
    }

    private void readStyle() throws IOException {
        String style = xml.attribute("name");
        xml.children("table-properties", name -> {
            if (xml.attribute("display").equals("false")) {
                hiddenStyles.add(style);
                Workbook.require(hiddenStyles.size() <= Table.MOST_COLUMNS, "16,384 styles of hidden sheets");
            }
        });
    }

    private void readTable() throws IOException {
        Optional<Sheet> sheet =
                workbook.next(xml.attribute("name"), !hiddenStyles.contains(xml.attribute("style-name")));
        if (sheet.isPresent()) {
            row = 0;
            readRows(sheet.get());
        }
    }

    private void readRows(Sheet sheet) throws IOException {
        xml.children(name -> {
            switch (name) {
                case "table-row" -> readRow(sheet);
                case "table-header-rows", "table-row-group", "table-rows" -> readRows(sheet);
                default -> {}
            }
        });
    }

    private void readRow(Sheet sheet) throws IOException {
        int repeats = Math.max(1, xml.number("number-rows-repeated", 1));
        boolean hidden = xml.attribute("visibility").equals("collapse")
                || xml.attribute("visibility").equals("filter");
        List<Run> runs = new ArrayList<>();
        column = 0;
        xml.children(name -> {
            int count = Math.max(1, xml.number("number-columns-repeated", 1));
            int rowsSpanned = xml.number("number-rows-spanned", 1);
            Cell cell = name.equals("table-cell") ? cell() : Cell.BLANK;
            if (!cell.isBlank()) {
                Workbook.require(column < Table.MOST_COLUMNS, "16,384 columns");
                runs.add(new Run(column, count, workbook.held(cell), rowsSpanned));
            }
            column += count;
        });
        for (long at = row; at < row + repeats && !runs.isEmpty(); at++) {
            for (Run run : runs) {
                for (int i = 0; i < run.count; i++) {
                    sheet.put(at, run.column + i, run.cell);
                    sheet.mergeDown(at, run.column + i, at + run.rowsSpanned - 1);
                }
            }
            if (hidden) {
                sheet.hide(at);
            }
        }
        row += repeats;
    }

    private Cell cell() throws IOException {
        String type = xml.attribute("value-type");
        String value = xml.attribute(
                switch (type) {
                    case "date" -> "date-value";
                    case "string" -> "string-value";
                    default -> "value";
                });
        String formula = xml.attribute("formula");
        StringBuilder text = new StringBuilder();
        boolean[] shows = {false};
        xml.children("p", name -> {
            appendParagraph(text.append(shows[0] ? "\n" : ""));
            shows[0] = true;
        });
        if (value.isEmpty()) {
            return formula.isEmpty() || shows[0] || type.equals("string")
                    ? Cell.ofText(text.toString())
                    : Cell.ofError(formula.replaceFirst("^\\w*:?=?", "="));
        }
        Cell shown = formula.isEmpty() ? Cell.BLANK : Cell.ofText(text.toString());
        if (shown.kind() == Cell.Kind.ERROR && !shown.text().startsWith("###")) {
            return shown;
        }
        return switch (type) {
            case "date" -> Cell.ofIsoDate(value);
            case "string" ->
                Cell.ofText(text.indexOf(value) >= 0 && Character.isDigit(value.charAt(0)) ? text.toString() : value);
            case "percentage" -> NumberFormat.PERCENT.apply(value, NumberFormat.DAY_ZERO);
            default -> NumberFormat.ofShown(value, text.toString());
        };
    }

    private void appendParagraph(StringBuilder text) throws IOException {
        xml.mixed(text, name -> {
            switch (name) {
                case "s" -> text.append(" ".repeat(Math.min(Table.LONGEST_CELL, xml.number("c", 1))));
                case "tab" -> text.append('\t');
                case "line-break" -> text.append('\n');
                case "annotation", "ruby-text", "note" -> {}
                default -> appendParagraph(text);
            }
            Workbook.requireCell(text);
        });
    }
}
