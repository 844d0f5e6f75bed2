package org.cutstock.io.table;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.SPACE;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.cutstock.io.InvalidFileException;

/**
 * Walks down an XML document by local names, so that Strict and Transitional Open XML are one. It uses the JDK's own
 * parser, whichever StAX provider the application has.
 */
final class Xml {
    private static final int DEEPEST = 100;
    private static final int LONGEST_TOKEN = 2_000_000;

    /** Takes an element at its start. What it leaves of the element is passed over. */
    @FunctionalInterface
    interface Visitor {
        void visit(String name) throws IOException;
    }

    private final XMLStreamReader parser;
    private int depth;
    private long sinceTag;

    /** Starts at the root element. The parser gets characters, since it reports bad bytes on standard error. */
    Xml(Reader text) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Each &amp; counts towards these, and newer JDKs allow only 100,000. Without a DTD, no entity can grow.
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", "0");
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", "0");
        try {
            parser = factory.createXMLStreamReader(new Bounded(text));
        } catch (XMLStreamException e) {
            throw failure(e);
        }
        while (depth == 0) {
            next();
        }
    }

    String name() {
        return parser.getLocalName();
    }

    /** {@return the attribute's value, or an empty text} */
    String attribute(String name) {
        for (int i = 0; i < parser.getAttributeCount(); i++) {
            if (parser.getAttributeLocalName(i).equals(name)) {
                return parser.getAttributeValue(i);
            }
        }
        return "";
    }

    int number(String attribute, int otherwise) {
        String value = attribute(attribute);
        return value.isEmpty() ? otherwise : Integer.parseInt(value.strip());
    }

    boolean isSet(String attribute) {
        return attribute(attribute).equals("1") || attribute(attribute).equals("true");
    }

    /** Visits the present element's children, up to its end. */
    void children(Visitor visitor) throws IOException {
        content(visitor, new StringBuilder(), false);
    }

    /** Visits the present element's children of one name. */
    void children(String wanted, Visitor visitor) throws IOException {
        children(name -> {
            if (name.equals(wanted)) {
                visitor.visit(name);
            }
        });
    }

    /** {@return the text of the present element and of all within it} */
    String text() throws IOException {
        StringBuilder text = new StringBuilder();
        appendText(text);
        return text.toString();
    }

    private void appendText(StringBuilder text) throws IOException {
        mixed(text, name -> appendText(text));
    }

    /** Appends the present element's own text, and visits its children in between. */
    void mixed(StringBuilder text, Visitor visitor) throws IOException {
        content(visitor, text, true);
    }

    private void content(Visitor visitor, StringBuilder text, boolean keepsText) throws IOException {
        int own = depth;
        while (depth >= own) {
            int event = next();
            if (event == START_ELEMENT && depth == own + 1) {
                visitor.visit(name());
            } else if (keepsText && depth == own && (event == CHARACTERS || event == CDATA || event == SPACE)) {
                text.append(parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength());
                Workbook.requireCell(text);
            }
        }
    }

    private int next() throws IOException {
        try {
            int event = parser.next();
            if (event == START_ELEMENT) {
                Workbook.require(++depth <= DEEPEST, "100 levels of nesting");
            } else if (event == END_ELEMENT) {
                depth--;
            }
            sinceTag = 0;
            return event;
        } catch (XMLStreamException e) {
            throw failure(e);
        }
    }

    private static IOException failure(XMLStreamException e) {
        return e.getNestedException() instanceof InvalidFileException limit ? limit : new IOException(e);
    }

    /** The parser holds a tag or a comment whole, however long it is. */
    private final class Bounded extends FilterReader {
        Bounded(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            sinceTag += Math.max(0, read);
            Workbook.require(sinceTag <= LONGEST_TOKEN, "2 MB in one tag");
            return read;
        }
    }
}
