package org.cutstock.io.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.input.Bytes;
import org.cutstock.io.input.Text;

/**
 * The tables that a file may hold. Its content tells its format, since exports are often misnamed.
 *
 * @param candidates a workbook's sheets, or text as it is split in each way that it may be
 * @param sheets the names of a workbook's visible sheets
 * @param encodingAssumed whether the encoding is a code page that nothing in the file confirms
 */
public record TableFile(List<Table> candidates, List<String> sheets, boolean encodingAssumed) {
    public static final int MEGABYTES = 64;

    private static final int WORKBOOK_MEGABYTES = 32;
    private static final int SAMPLE = 4000;
    private static final Pattern MARKUP = Pattern.compile(
            "(?i)\\s*<(?:[?!]|(?:html|head|body|table|meta|style|title|div|font|center|br|h[1-6]|p|b|(?:ss:)?workbook)[\\s>/])");
    private static final Pattern XML_SPREADSHEET = Pattern.compile("<(?:\\w+:)?Workbook\\s");
    private static final Pattern DECLARED =
            Pattern.compile("(?i)<(?:meta|\\?xml)[^>]*(?:charset|encoding)=[\"']?(\\w[\\w-]*)");

    @FunctionalInterface
    private interface Parser {
        TableFile parse() throws IOException;
    }

    /** Opens a file. Of a workbook it gives the sheet of a name or number, or else all that are visible. */
    public static TableFile open(Bytes bytes, Optional<Charset> encoding, Optional<String> sheet) throws IOException {
        Workbook workbook = new Workbook(sheet);
        if (bytes.startsWith('P', 'K', 3, 4)) {
            return guarded(() -> zipped(bytes.atMost(WORKBOOK_MEGABYTES), workbook));
        }
        if (bytes.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
            return guarded(() -> {
                new XlsParser(workbook).parse(bytes.atMost(WORKBOOK_MEGABYTES));
                return workbook.finish();
            });
        }
        Text text = encoding.isPresent() ? Text.of(bytes, encoding.get()) : decode(bytes);
        String start = text.start(SAMPLE);
        boolean markup = MARKUP.matcher(start).lookingAt();
        if (markup && (XML_SPREADSHEET.matcher(start).find() || start.contains("<office:document"))) {
            return guarded(() -> plainXml(text, workbook));
        }
        if (sheet.isPresent()) {
            throw new InvalidFileException("A sheet is chosen, but the file is not a workbook. Leave the sheet out.");
        }
        if (markup && !start.matches("(?s)\\s*<\\?xml(?!.*<(?i:html|table)).*")) {
            return guarded(() -> page(text, workbook));
        }
        if (markup
                || start.stripLeading().matches("(?s)(%PDF|MIME-Version:|\\{\\\\rtf).*")
                || start.chars().filter(c -> c < '\t').count() > 2) {
            throw new InvalidFileException("The file is not CSV, TSV or XLSX, nor any other table that can be read."
                    + " Open it in a spreadsheet, and save it as one of those.");
        }
        List<Table> splits = new ArrayList<>(DelimitedTable.candidates(text));
        splits.addAll(AlignedTable.candidates(text));
        return new TableFile(splits, List.of(), text.assumed());
    }

    // Markup names its code page.
    private static Text decode(Bytes bytes) throws IOException {
        Text text = Text.detect(bytes);
        Matcher declared = DECLARED.matcher(new String(bytes.head(SAMPLE), ISO_8859_1));
        return text.assumed()
                        && declared.find()
                        && !declared.group(1).matches("(?i)utf.*|.*ascii|iso-8859-1")
                        && Charset.isSupported(declared.group(1))
                ? Text.of(bytes, Charset.forName(declared.group(1)))
                : text;
    }

    private static TableFile zipped(Bytes bytes, Workbook workbook) throws IOException {
        try (Archive archive = new Archive(bytes)) {
            if (archive.has("content.xml")) {
                archive.read("content.xml", xml -> new OdsParser(xml, workbook).parse());
            } else {
                new XlsxParser(archive, workbook).parse();
            }
        }
        return workbook.finish();
    }

    private static TableFile plainXml(Text text, Workbook workbook) throws IOException {
        try (Reader in = text.open()) {
            Xml xml = new Xml(in);
            if (xml.name().equals("Workbook")) {
                new XmlSpreadsheetParser(xml, workbook).parse();
            } else {
                new OdsParser(xml, workbook).parse();
            }
        }
        return workbook.finish();
    }

    private static TableFile page(Text text, Workbook workbook) throws IOException {
        try (Reader in = text.open()) {
            Sheet sheet = new HtmlParser(workbook).parse(in);
            workbook.release();
            return new TableFile(List.of(sheet), List.of(), text.assumed());
        }
    }

    // A parser meets a damaged file with whichever exception happens to arise.
    private static TableFile guarded(Parser parser) throws InvalidFileException {
        try {
            return parser.parse();
        } catch (InvalidFileException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            InvalidFileException refusal = new InvalidFileException(
                    "The file is damaged, has a password, or is no workbook. Save it as XLSX or CSV again.");
            refusal.initCause(e);
            throw refusal;
        } catch (LinkageError e) {
            throw new IllegalStateException(
                    "A library that reads workbooks is missing or too old: " + e + ". cutstock-io needs Commons IO"
                            + " 2.13.0, Commons Compress 1.26.0, POI 5.4.0 and jsoup 1.18.1, or later versions."
                            + " Raise those that the application manages.",
                    e);
        }
    }
}
