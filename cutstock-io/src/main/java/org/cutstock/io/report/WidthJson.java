package org.cutstock.io.report;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import org.cutstock.explanation.WidthExplanation;
import org.cutstock.io.document.CommonValues;
import org.cutstock.io.document.JsonObject;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.result.WidthSet;
import org.cutstock.result.WidthTable;

/** Writes a study of roll widths as {@code cutstock-widths/1}. */
final class WidthJson {
    private final WidthTable table;
    private final LengthUnit unit;

    private WidthJson(WidthTable table) {
        this.table = table;
        unit = table.problem().unit();
    }

    static void write(WidthTable table, OutputStream out) throws IOException {
        new WidthJson(table).file().write(out);
    }

    private JsonObject file() {
        WidthExplanation explanation = new WidthExplanation(table);
        return new JsonObject()
                .put("format", "cutstock-widths/1")
                .put("unit", unit.symbol())
                .put("objective", CommonValues.word(table.problem().objective()))
                .put("stopReason", table.stopReason().name())
                .put("method", explanation.method())
                .putIfAny("notes", explanation.warnings())
                .putAny("lookAhead", table.lookAhead())
                .put("candidates", numbers(table.candidates()))
                .putIfAny("required", numbers(table.required()))
                .put("present", set(table.present()))
                .putList(
                        "sets",
                        sets(true),
                        set -> set(set).putAny("gainOverSmaller", table.gainOverSmaller(set))
                                .putAny("gainOverPresent", set.gainOver(table.present())))
                .putListIfAny("unserved", sets(false), this::set);
    }

    private List<WidthSet> sets(boolean withPlan) {
        return table.sets().stream()
                .filter(set -> set.result().hasPlan() == withPlan)
                .toList();
    }

    private JsonObject set(WidthSet set) {
        JsonObject json = new JsonObject().put("widths", numbers(set.widths()));
        OptionalDouble value = set.value();
        return value.isEmpty()
                ? json.put("status", set.result().status().name())
                        .putList("obstacles", set.result().obstacles(), each -> CommonValues.obstacle(each, unit))
                : json.putAny("value", value)
                        .putAny("waste", set.waste())
                        .put("rollChanges", set.rollChanges())
                        .put("shares", List.copyOf(set.shares().values()));
    }

    private List<BigDecimal> numbers(List<Length> widths) {
        return widths.stream().map(width -> width.to(unit)).toList();
    }
}
