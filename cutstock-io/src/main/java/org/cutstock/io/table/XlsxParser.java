package org.cutstock.io.table;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutstock.io.InvalidFileException;

/**
 * Takes the values of an Open XML workbook, Transitional or Strict (ECMA-376 part 1, section 18). The streaming readers
 * of POI and fastexcel refuse Strict files, and do not tell of merged cells or of formulas that have no result.
 */
final class XlsxParser {
    private static final int MOST_DEFINITIONS = 200_000;
    private static final int MOST_TEXTS = 1_000_000;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private record Link(String type, String target) {}

    private final Archive archive;
    private final Workbook workbook;
    private final List<Cell> texts = new ArrayList<>();
    private final List<NumberFormat> styles = new ArrayList<>();
    private LocalDate dayZero = NumberFormat.DAY_ZERO;
    /** Whether the writer left the formulas to the spreadsheet, in which case a result of 0 is only a placeholder. */
    private boolean uncalculated;

    private long row;
    private long column;

    XlsxParser(Archive archive, Workbook workbook) {
        this.archive = archive;
        this.workbook = workbook;
    }

    void parse() throws IOException {
        String main = target(links(""), "/officeDocument").orElse("xl/workbook.xml");
        if (main.endsWith(".bin")) {
            throw new InvalidFileException("The file is a binary workbook (XLSB). Save it as XLSX or CSV.");
        }
        Map<String, Link> links = links(main);
        Map<Sheet, String> sheets = new LinkedHashMap<>();
        archive.read(main, xml -> {
            if (!xml.name().equals("workbook")) {
                throw new IOException("The main part is no workbook.");
            }
            xml.children(name -> {
                if (name.equals("workbookPr") && xml.isSet("date1904")) {
                    dayZero = NumberFormat.DAY_ZERO_OF_1904;
                }
                uncalculated |= name.equals("calcPr") && xml.isSet("fullCalcOnLoad");
                xml.children("sheet", sheet -> {
                    String part = links.getOrDefault(xml.attribute("id"), new Link("", "")).target;
                    workbook.next(xml.attribute("name"), !xml.attribute("state").matches("hidden|veryHidden"))
                            .ifPresent(kept -> sheets.put(kept, part));
                });
            });
        });
        readAny(target(links, "/styles"), this::readStyles);
        readAny(
                target(links, "/sharedStrings"),
                xml -> xml.children("si", text -> {
                    Workbook.require(texts.size() < MOST_TEXTS, "1,000,000 different texts");
                    texts.add(workbook.held(richText(xml)));
                }));
        for (Map.Entry<Sheet, String> sheet : sheets.entrySet()) {
            archive.read(sheet.getValue(), xml -> readSheet(xml, sheet.getKey()));
        }
    }

    private void readAny(Optional<String> part, Archive.Parser parser) throws IOException {
        if (part.filter(archive::has).isPresent()) {
            archive.read(part.get(), parser);
        }
    }

    private Map<String, Link> links(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Link> links = new LinkedHashMap<>();
        readAny(
                Optional.of(folder + "_rels/" + part.substring(folder.length()) + ".rels"),
                xml -> xml.children("Relationship", link -> {
                    Workbook.require(links.size() < MOST_DEFINITIONS, "200,000 parts");
                    links.put(
                            xml.attribute("Id"),
                            new Link(xml.attribute("Type"), path(folder, xml.attribute("Target"))));
                }));
        return links;
    }

    private static String path(String folder, String target) throws IOException {
        try {
            String whole = target.startsWith("/") ? target : "/" + folder + target;
            return new URI(null, null, whole, null).normalize().getPath().substring(1);
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    private static Optional<String> target(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type.endsWith(type))
                .map(Link::target)
                .findFirst();
    }

    // Conditional styles define formats too, under ids that the cells' own may have.
    private void readStyles(Xml xml) throws IOException {
        Map<Integer, String> codes = new HashMap<>();
        List<Integer> ids = new ArrayList<>();
        xml.children(list -> xml.children(entry -> {
            if (list.equals("numFmts")) {
                codes.put(xml.number("numFmtId", 0), xml.attribute("formatCode"));
            } else if (list.equals("cellXfs")) {
                ids.add(xml.number("numFmtId", 0));
            }
            Workbook.require(codes.size() + ids.size() <= MOST_DEFINITIONS, "200,000 styles");
        }));
        Map<Integer, NumberFormat> formats = new HashMap<>();
        ids.forEach(id -> styles.add(formats.computeIfAbsent(id, any -> NumberFormat.of(id, codes))));
    }

    // A phonetic run (rPh) holds a reading aid, which is no part of the text.
    private static Cell richText(Xml xml) throws IOException {
        StringBuilder text = new StringBuilder();
        xml.children(name -> {
            if (name.equals("t")) {
                xml.mixed(text, child -> {});
            } else if (name.equals("r")) {
                xml.children("t", run -> xml.mixed(text, child -> {}));
            }
        });
        return unescaped(text.toString());
    }

    private static Cell unescaped(String text) {
        return Cell.ofText(
                text.contains("_x")
                        ? ESCAPE.matcher(text)
                                .replaceAll(found -> Matcher.quoteReplacement(
                                        Character.toString(Integer.parseInt(found.group(1), 16))))
                        : text);
    }

    private void readSheet(Xml xml, Sheet sheet) throws IOException {
        row = -1;
        xml.children(part -> {
            if (part.equals("sheetData")) {
                xml.children("row", name -> readRow(xml, sheet));
            } else if (part.equals("mergeCells")) {
                xml.children("mergeCell", name -> {
                    String[] corners = xml.attribute("ref").split(":", -1);
                    sheet.mergeDown(rowOf(corners[0]), columnOf(corners[0]), rowOf(corners[corners.length - 1]));
                });
            }
        });
    }

    private void readRow(Xml xml, Sheet sheet) throws IOException {
        row = Math.max(row + 1, xml.number("r", 0) - 1L);
        boolean hidden = xml.isSet("hidden");
        column = -1;
        xml.children("c", name -> {
            String address = xml.attribute("r");
            column = address.isEmpty() ? column + 1 : columnOf(address);
            sheet.put(row, column, cell(xml));
        });
        if (hidden) {
            sheet.hide(row);
        }
    }

    private static long rowOf(String address) {
        return Long.parseLong(address.replaceAll("\\D", "")) - 1;
    }

    private static long columnOf(String address) {
        long column = 0;
        for (int i = 0; i < address.length() && Character.isLetter(address.charAt(i)); i++) {
            column = Math.min(Integer.MAX_VALUE, column * 26 + Character.toUpperCase(address.charAt(i)) - 'A' + 1);
        }
        return column - 1;
    }

    private Cell cell(Xml xml) throws IOException {
        String type = xml.attribute("t");
        int style = xml.number("s", 0);
        NumberFormat format = style < styles.size() ? styles.get(style) : NumberFormat.GENERAL;
        CellParts parts = new CellParts();
        xml.children(name -> {
            switch (name) {
                case "v" -> parts.value = Optional.of(xml.text());
                case "f" -> parts.formula = Optional.of(xml.text());
                case "is" -> parts.inline = Optional.of(richText(xml));
                default -> {}
            }
        });
        String value = parts.value.orElse("");
        if (value.isEmpty() || (uncalculated && value.equals("0") && parts.formula.isPresent())) {
            boolean emptyResult = type.equals("str") && parts.value.equals(Optional.of(""));
            return parts.inline
                    .map(format::apply)
                    .or(() -> parts.formula.filter(any -> !emptyResult).map(formula -> Cell.ofError("=" + formula)))
                    .orElse(Cell.BLANK);
        }
        return switch (type) {
            case "s" -> format.apply(texts.get(Integer.parseInt(value.strip())));
            case "str", "inlineStr" -> unescaped(value);
            case "b" -> Cell.ofText(value.equals("0") || value.equals("false") ? "FALSE" : "TRUE");
            case "e" -> Cell.ofError(value);
            case "d" -> Cell.ofIsoDate(value);
            default -> format.apply(value, dayZero);
        };
    }

    private static final class CellParts {
        Optional<String> value = Optional.empty();
        Optional<String> formula = Optional.empty();
        Optional<Cell> inline = Optional.empty();
    }
}
