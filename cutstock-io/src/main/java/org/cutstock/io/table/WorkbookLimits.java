package org.cutstock.io.table;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.SPACE;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.input.Bytes;

/**
 * Goes through a workbook in constant memory before it is parsed. The parser trusts what it reads: it would unzip any
 * amount, make room for any column, and wait for ever for a shared text that is not there.
 */
final class WorkbookLimits {
    private static final long MOST_UNZIPPED = 300 * Bytes.MEGABYTE;
    private static final int MOST_PARTS = 10_000;
    private static final int MOST_TEXTS = 1_000_000;
    private static final int MOST_KEPT_CHARACTERS = 20_000_000;
    private static final int MOST_DEFINITIONS = 200_000;
    private static final int MOST_ARRAY_FORMULAS = 5_000;
    private static final int LONGEST_ELEMENT = 2_000_000;
    private static final int DEEPEST = 100;
    private static final Pattern ADDRESS = Pattern.compile("[A-Z]{1,3}\\d{1,7}");

    private final XMLInputFactory factory = XMLInputFactory.newFactory();
    private String exceeded = "";
    private long unzipped;
    private long elementStart;
    private int texts;
    private long highestText = -1;
    private long keptCharacters;
    private int definitions;
    private int arrayFormulas;
    private boolean styled;

    private WorkbookLimits() {
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    /** Refuses a workbook that is past a limit, and says whether it has styles. */
    static boolean check(Bytes bytes) throws IOException {
        WorkbookLimits limits = new WorkbookLimits();
        var content = new SeekableInMemoryByteChannel(bytes.head(Integer.MAX_VALUE));
        try (ZipFile zip = ZipFile.builder().setSeekableByteChannel(content).get()) {
            limits.check(zip);
        } catch (IOException | RuntimeException e) {
            throw limits.exceeded.isEmpty()
                    ? damaged(e)
                    : new InvalidFileException("The workbook is over the limit of " + limits.exceeded
                            + ". Save the sheet of orders alone, with values only, or as CSV.");
        }
        return limits.styled;
    }

    static InvalidFileException damaged(Exception cause) {
        InvalidFileException refusal = new InvalidFileException(
                "The file is damaged, or is an archive of another kind than XLSX. Save it again as XLSX or CSV.");
        refusal.initCause(cause);
        return refusal;
    }

    private void check(ZipFile zip) throws IOException {
        List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
        require(parts.size() <= MOST_PARTS, "10,000 parts");
        requireUnzipped(parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum());
        for (ZipArchiveEntry part : parts) {
            try (InputStream in = new Counted(zip.getInputStream(part))) {
                elementStart = unzipped;
                try {
                    walk(factory.createXMLStreamReader(in));
                } catch (XMLStreamException notXml) {
                    // A picture, or a part that the parser will refuse at the same place.
                    require(exceeded.isEmpty(), exceeded);
                    elementStart = Long.MAX_VALUE;
                    in.transferTo(OutputStream.nullOutputStream());
                }
            }
        }
        if (highestText >= texts) {
            throw new IOException("Shared text " + highestText + " is missing.");
        }
    }

    private void walk(XMLStreamReader xml) throws XMLStreamException, IOException {
        int depth = 0;
        int rows = 0;
        int textDepth = 0;
        int wholeDepth = 0;
        int textsHere = 0;
        boolean sharedCell = false;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == START_ELEMENT) {
                require(++depth <= DEEPEST, "100 levels of nesting");
                // A row or a shared text is held whole, so its children count towards its size.
                elementStart = wholeDepth == 0 ? unzipped : elementStart;
                String name = xml.getLocalName();
                wholeDepth = wholeDepth == 0 && (name.equals("row") || name.equals("si")) ? depth : wholeDepth;
                switch (name) {
                    case "row" -> require(++rows <= Table.MOST_ROWS, "1,048,576 rows");
                    case "si" -> {
                        texts = Math.max(texts, ++textsHere);
                        require(texts <= MOST_TEXTS, "1,000,000 different texts");
                        textDepth = depth;
                    }
                    case "c" -> {
                        String address = xml.getAttributeValue(null, "r");
                        require(address == null || ADDRESS.matcher(address).matches(), "16,384 columns");
                        sharedCell = "s".equals(xml.getAttributeValue(null, "t"));
                    }
                    case "v" -> {
                        checkValue(xml.getElementText(), sharedCell);
                        depth--;
                    }
                    case "f" -> {
                        arrayFormulas += "array".equals(xml.getAttributeValue(null, "t")) ? 1 : 0;
                        require(arrayFormulas <= MOST_ARRAY_FORMULAS, "5,000 array formulas");
                        textDepth = xml.getAttributeValue(null, "ref") == null ? textDepth : depth;
                        define(textDepth == depth ? 1 : 0, "");
                    }
                    case "xf", "numFmt", "sheet", "Relationship" -> {
                        for (int i = 0; i < xml.getAttributeCount(); i++) {
                            define(i == 0 ? 1 : 0, xml.getAttributeValue(i));
                        }
                    }
                    case "Override" ->
                        styled |= Objects.toString(xml.getAttributeValue(null, "ContentType"))
                                .endsWith(".styles+xml");
                    default -> {}
                }
            } else if (event == END_ELEMENT) {
                textDepth = textDepth == depth ? 0 : textDepth;
                wholeDepth = wholeDepth == depth ? 0 : wholeDepth;
                depth--;
            } else if (textDepth > 0 && (event == CHARACTERS || event == CDATA || event == SPACE)) {
                define(0, xml.getText());
            }
        }
    }

    // Parsing a number takes time by the square of its digits.
    private void checkValue(String value, boolean shared) throws IOException {
        require(value.length() <= Table.LONGEST_CELL, "32,768 characters in a cell");
        if (shared && !value.isEmpty()) {
            highestText = Math.max(highestText, Long.parseLong(value));
        }
    }

    // Counts what the parser keeps until it is done.
    private void define(int count, String text) throws IOException {
        definitions += count;
        keptCharacters += text.length();
        require(definitions <= MOST_DEFINITIONS, "200,000 styles and shared formulas");
        require(keptCharacters <= MOST_KEPT_CHARACTERS, "20,000,000 characters of text");
    }

    private void requireUnzipped(double size) throws IOException {
        require(size <= MOST_UNZIPPED, "300 MB unzipped");
    }

    private void require(boolean holds, String limit) throws IOException {
        if (!holds) {
            exceeded = limit;
            throw new IOException(limit);
        }
    }

    /** Counts the bytes that truly come out, since an archive can misstate its sizes. */
    private final class Counted extends FilterInputStream {
        Counted(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            unzipped += Math.max(0, read);
            requireUnzipped((double) unzipped);
            require(unzipped - elementStart <= LONGEST_ELEMENT, "2 MB in one row");
            return read;
        }
    }
}
