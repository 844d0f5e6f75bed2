package org.cutstock.io.orders;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.document.CommonValues;
import org.cutstock.io.document.JsonObject;
import org.cutstock.io.document.Keys;
import org.cutstock.io.input.Bytes;
import org.cutstock.io.input.Faults;
import org.cutstock.problem.LengthUnit;

/** A way of reading as a JSON file. It holds what describes the export, and not which days are wanted of it. */
final class SavedReading {
    private static final String FORMAT = "cutstock-reading/1";

    private SavedReading() {}

    static void write(Settings settings, OutputStream out) throws IOException {
        Map<String, String> columns = new LinkedHashMap<>();
        settings.columns.forEach((column, header) -> columns.put(column.key(), header));
        new JsonObject()
                .put("format", FORMAT)
                .putAny("sheet", settings.sheet)
                .putAny("encoding", settings.encoding.map(Charset::name))
                .putIf(settings.noHeader, "noHeader", true)
                .putIfAny("columns", columns)
                .putIfAny("labels", List.copyOf(settings.labels))
                .putIfAny("ignore", List.copyOf(settings.ignored))
                .putIfAny("where", settings.conditions)
                .putAny("unit", settings.unit.map(LengthUnit::symbol))
                .putAny("piecesPerUnit", settings.piecesPerUnit)
                .putAny("decimalMark", settings.decimalMark.map(SavedReading::nameOf))
                .putIf(settings.dates || settings.picksDates(), "dates", true)
                .putAny("dateOrder", settings.dateOrder.map(CommonValues::word))
                .putAny("lookAhead", settings.lookAhead)
                .putIf(settings.scores, "scores", true)
                .putAny("scoreNotation", settings.scoreNotation.map(CommonValues::word))
                .putIf(settings.merge, "merge", true)
                .putIf(settings.skipInvalid, "skipInvalid", true)
                .putIf(settings.lengthsOnly, "lengthsOnly", true)
                .write(out);
    }

    static OrderReader read(Bytes bytes) throws IOException {
        Faults faults = new Faults();
        Keys file = Keys.of(bytes, faults);
        if (file.raw("format").isEmpty()) {
            throw new InvalidFileException("The file is no saved reading. Give one whose format is " + FORMAT + ".");
        }
        file.expectFormat(FORMAT);
        OrderReader.Builder reader = OrderReader.builder();
        file.text("sheet").ifPresent(reader::sheet);
        file.text("encoding", SavedReading::charset).ifPresent(reader::encoding);
        file.truth("noHeader").ifPresent(reader::noHeader);
        Keys columns = file.object("columns");
        for (OrderColumn column : OrderColumn.values()) {
            columns.text(column.key()).ifPresent(header -> reader.column(column, header));
        }
        columns.refuseOthers();
        file.texts("labels").orElse(List.of()).forEach(reader::label);
        file.texts("ignore").orElse(List.of()).forEach(reader::ignore);
        Keys where = file.object("where");
        for (String header : where.names()) {
            where.texts(header).orElse(List.of()).forEach(value -> reader.where(header, value));
        }
        file.choice("unit", LengthUnit.values(), LengthUnit::symbol).ifPresent(reader::unit);
        file.smallCount("piecesPerUnit", 1).ifPresent(reader::piecesPerUnit);
        file.choice("decimalMark", new Character[] {'.', ','}, SavedReading::nameOf)
                .ifPresent(reader::decimalMark);
        file.truth("dates").ifPresent(reader::dates);
        file.choice("dateOrder", DateOrder.values(), CommonValues::word).ifPresent(reader::dateOrder);
        file.smallCount("lookAhead", 0).ifPresent(reader::lookAhead);
        file.truth("scores").ifPresent(reader::scores);
        file.choice("scoreNotation", ScoreNotation.values(), CommonValues::word).ifPresent(reader::scoreNotation);
        file.truth("merge").ifPresent(reader::merge);
        file.truth("skipInvalid").ifPresent(reader::skipInvalid);
        file.truth("lengthsOnly").ifPresent(reader::lengthsOnly);
        file.refuseOthers();
        faults.throwIfAny();
        return reader.build();
    }

    private static String nameOf(char decimalMark) {
        return decimalMark == '.' ? "point" : "comma";
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("Give an encoding such as utf-8 or windows-1250.", e);
        }
    }
}
