package org.cutstock.io.document;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** Lays JSON out with each object of a list on one line, so that an order book reads like a table. */
final class LineLayout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    private int indent;
    private int lists;
    private int plainLists;

    /** A list of plain values stays on the line of its key. */
    void nextListIsPlain(boolean plain) {
        plainLists += plain ? 1 : 0;
    }

    @Override
    public void writeStartObject(JsonGenerator json) throws IOException {
        json.writeRaw('{');
        indent += lists == 0 ? 1 : 0;
    }

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
        json.writeRaw(lists == 0 ? newLine() : "");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
        json.writeRaw(lists == 0 ? "," + newLine() : ", ");
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
        indent -= lists == 0 ? 1 : 0;
        json.writeRaw(lists == 0 && entries > 0 ? newLine() + "}" : "}");
    }

    @Override
    public void writeStartArray(JsonGenerator json) throws IOException {
        json.writeRaw('[');
        indent++;
        lists++;
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
        json.writeRaw(plainLists > 0 ? "" : newLine());
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(plainLists > 0 ? ", " : "," + newLine());
    }

    @Override
    public void writeEndArray(JsonGenerator json, int entries) throws IOException {
        indent--;
        lists--;
        json.writeRaw(lists == 0 && plainLists == 0 && entries > 0 ? newLine() + "]" : "]");
        plainLists = Math.max(0, plainLists - 1);
    }

    private String newLine() {
        return "\n" + "  ".repeat(indent);
    }
}
