package org.cutstock.cli.screen;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutstock.io.orders.CellReader;
import org.cutstock.io.orders.OrderReader;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;

/** What a cell of the draft holds, and so how a text that is typed into it is read. */
enum CellKind {
    TEXT(),
    SIZE(
            "/articles/width",
            "/articles/length",
            "/rolls/width",
            "/papers/stock/width",
            "/machine/edgeTrim",
            "/machine/maxTrim"),
    /** Nobody gives a length of roll in millimetres, so a plain number means metres or feet. */
    RUN(
            "/rolls/stock",
            "/papers/stock/length",
            "/machine/minSeriesLength",
            "/machine/setupWaste",
            "/machine/rollChangeWaste"),
    SIZES("/articles/scores"),
    COUNT(
            "/articles/quantity",
            "/articles/maxQuantity",
            "/articles/minQuantity",
            "/articles/forecasts/quantity",
            "/articles/lines/quantity",
            "/machine/conveyors",
            "/machine/maxStripes",
            "/machine/maxArticlesPerSchema",
            "/machine/maxScores"),
    NUMBER(
            "/articles/price",
            "/articles/overrunPrice",
            "/articles/holdingCost",
            "/articles/forecasts/price",
            "/rolls/costPerSquareMetre",
            "/papers/grammage",
            "/papers/costPerSquareMetre",
            "/grades/costPerSquareMetre",
            "/grades/metresPerMinute",
            "/grades/layers/takeUp",
            "/machine/metresPerMinute",
            "/machine/cutsPerMinute",
            "/machine/setupMinutes",
            "/machine/rollChangeMinutes",
            "/machine/availableHours",
            "/machine/days/hours",
            "/costs/crew",
            "/costs/variableWagePerHour",
            "/costs/earlyPerSquareMetreDay",
            "/costs/latePerSquareMetreDay",
            "/costs/utilities/price",
            "/costs/utilities/perHour",
            "/costs/utilities/perSquareMetre"),
    SHARE("/articles/forecasts/probability"),
    DATE("/articles/due", "/articles/earliest", "/machine/days/date"),
    TRUTH("/articles/urgent", "/machine/keepTogether"),
    NAMES("/articles/upgrades", "/grades/upgrades"),
    PAIRS("/machine/scoreTypesApart");

    private static final CellReader READER = OrderReader.create().cells();
    private static final Map<String, CellKind> KINDS = Stream.of(values())
            .flatMap(kind -> Stream.of(kind.columns.split(" ", -1)).map(column -> Map.entry(column, kind)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private final String columns;

    CellKind(String... columns) {
        this.columns = String.join(" ", columns);
    }

    /** {@return the kind of a column, which is a place without its row numbers, as in /papers/stock/width} */
    static CellKind of(String column) {
        return KINDS.getOrDefault(column, TEXT);
    }

    boolean isLength() {
        return this == SIZE || this == RUN || this == SIZES;
    }

    /**
     * Reads a text that is not blank.
     *
     * @return the value as a problem file of that unit has it
     * @throws IllegalArgumentException with the remedy, if it cannot be read
     */
    Object read(String text, Map<?, ?> row, LengthUnit unit) {
        return switch (this) {
            case TEXT -> text;
            case SIZE -> spelt(text, READER.size(text, unit), unit);
            case RUN -> READER.run(text, unit.forRuns()).toString(unit.forRuns());
            case SIZES ->
                READER.scores(text, READER.size(Json.text(row.get("width")), unit), unit).stream()
                        .map(score -> plain(score, unit))
                        .toList();
            case COUNT -> Long.toString(READER.pieces(text));
            case NUMBER -> plain(READER.number(text));
            case SHARE -> plain(text.endsWith("%") ? READER.share(text) : READER.number(text));
            case DATE -> READER.date(text).toString();
            case TRUTH -> truth(text);
            case NAMES ->
                text.equalsIgnoreCase("none") ? List.of() : split(text, "[,;]").toList();
            case PAIRS ->
                split(text, "[,;]").map(pair -> split(pair, "/").toList()).toList();
        };
    }

    private static Stream<String> split(String text, String separator) {
        return Stream.of(text.split(separator, -1)).map(String::strip).filter(part -> !part.isEmpty());
    }

    /** A spelling such as "97 in" stays wherever a problem file reads it as the same length. */
    private static String spelt(String text, Length length, LengthUnit unit) {
        try {
            if (Length.parse(text, unit).equals(length)) {
                return text;
            }
        } catch (IllegalArgumentException onlyForLists) {
            return plain(length, unit);
        }
        return plain(length, unit);
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    static String plain(Length length, LengthUnit unit) {
        BigDecimal value = length.to(unit).stripTrailingZeros();
        return Length.of(value, unit).equals(length) && value.scale() <= 6
                ? value.toPlainString()
                : length.toString(LengthUnit.MILLIMETRE);
    }

    private static boolean truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "yes", "true", "x", "1" -> true;
            case "no", "false", "0" -> false;
            default -> throw new IllegalArgumentException("'" + text + "': Give yes or no.");
        };
    }
}
