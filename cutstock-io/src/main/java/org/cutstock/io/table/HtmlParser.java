package org.cutstock.io.table;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;

/** Takes a web page as a spreadsheet does: one sheet, with the rows of its tables and the lines of text around them. */
final class HtmlParser {
    private static final Set<String> LINES =
            Set.of("caption", "h1", "h2", "h3", "h4", "h5", "h6", "p", "div", "center", "b", "font");
    private static final Set<String> CELLS = Set.of("td", "th");
    private static final int MOST_ELEMENTS = 200_000;
    private static final int WIDEST_SPAN = 1000;

    private final Sheet sheet;
    /** For each column, the first row that no cell above reaches into. */
    private final int[] freeFrom = new int[Table.MOST_COLUMNS + WIDEST_SPAN];
    /** For each column, whether a cell above reaches into the present row. */
    private final boolean[] spanned = new boolean[Table.MOST_COLUMNS];

    private int row;

    HtmlParser(Workbook workbook) {
        sheet = new Sheet(Optional.empty(), workbook);
    }

    Sheet parse(Reader page) throws IOException {
        int held = 0;
        try (StreamParser parser = new StreamParser(Parser.htmlParser()).parse(page, "")) {
            for (Iterator<Element> ended = parser.iterator(); ended.hasNext(); ) {
                Element element = ended.next();
                Workbook.require(++held <= MOST_ELEMENTS, "200,000 elements in a row or outside the tables");
                if (element.nameIs("tr")) {
                    readRow(element);
                    held -= element.getAllElements().size();
                    drop(element);
                } else if (element.nameIs("table")) {
                    Arrays.fill(freeFrom, 0);
                    Arrays.fill(spanned, false);
                } else if (isLine(element)) {
                    sheet.put(row, 0, Cell.ofText(element.text()));
                    row += element.hasText() ? 1 : 0;
                    held -= element.getAllElements().size();
                    drop(element);
                }
            }
        }
        return sheet;
    }

    // Bold text is a line only where it stands in no other.
    private static boolean isLine(Element element) {
        return LINES.contains(element.normalName())
                && element.closest("tr") == null
                && (element.isBlock() || element.closest("p, h1, h2, h3, h4, h5, h6, caption") == null);
    }

    // The space between rows goes too, since jsoup numbers all that stays anew after each removal.
    private static void drop(Element element) {
        while (element.previousSibling() instanceof TextNode space && space.isBlank()) {
            space.remove();
        }
        element.remove();
    }

    private void readRow(Element line) throws IOException {
        List<Element> cells = line.children().stream()
                .filter(child -> CELLS.contains(child.normalName()))
                .toList();
        int column = 0;
        for (Element cell : cells) {
            while (column < Table.MOST_COLUMNS && freeFrom[column] > row) {
                column++;
            }
            Workbook.require(column < Table.MOST_COLUMNS, "16,384 columns");
            int down = span(cell, "rowspan");
            int across = span(cell, "colspan");
            sheet.put(row, column, value(cell));
            Arrays.fill(freeFrom, column, column + across, row + down);
            column += across;
        }
        // A span that reaches past its table's end covers no row, so each row takes its own repeats.
        for (int i = 0; i < Table.MOST_COLUMNS && (i < column || freeFrom[i] > 0); i++) {
            if (spanned[i]) {
                sheet.mergeDown(row - 1L, i, row);
            }
            spanned[i] = freeFrom[i] > row + 1;
        }
        if (isHidden(line)) {
            sheet.hide(row);
        }
        row++;
    }

    private static int span(Element cell, String attribute) {
        String span = cell.attr(attribute).strip();
        return span.isEmpty() || !span.matches("[1-9]\\d{0,5}") ? 1 : Math.min(WIDEST_SPAN, Integer.parseInt(span));
    }

    // A hidden key for sorting, or a footnote's number, would run into the figure beside it.
    private static String shown(Element cell) {
        for (Element part :
                cell.childrenSize() == 0 ? List.<Element>of() : cell.children().select("*")) {
            if (isHidden(part)) {
                part.empty();
            } else if (part.nameIs("sup")
                    && part.previousSibling() instanceof TextNode before
                    && before.text().matches("(?s).*\\d")) {
                part.prependText(" ");
            }
        }
        return cell.text();
    }

    private static boolean isHidden(Element element) {
        return element.attr("style").replace(" ", "").contains("display:none") || element.hasAttr("hidden");
    }

    // Excel and LibreOffice note the stored number where the text rounds it.
    private static Cell value(Element cell) {
        String shown = shown(cell);
        String stored = cell.hasAttr("sdval") ? cell.attr("sdval") : cell.attr("x:num");
        String format = cell.attr("sdnum").replaceFirst("^\\d*;\\d*;?", "");
        if (!stored.isEmpty() && !format.isEmpty() && NumberFormat.of(format).date()) {
            return NumberFormat.of(format).apply(stored, NumberFormat.DAY_ZERO);
        }
        Cell number = stored.isEmpty() ? Cell.BLANK : NumberFormat.ofShown(stored, shown);
        boolean figured = number.numeric() && !shown.matches(".*%|.*\\d([-/.])\\w{1,9}\\1(?:\\d\\d){1,2}\\b.*");
        return figured ? number : Cell.ofText(shown);
    }
}
