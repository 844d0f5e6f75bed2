package org.cutstock.io.orders;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cutstock.io.header.Heading;
import org.cutstock.io.input.Faults;
import org.cutstock.io.notation.BadValueException;
import org.cutstock.io.notation.CellValues;
import org.cutstock.io.notation.Gauge;
import org.cutstock.io.table.Cell;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;

/**
 * Reads scores, as positions or as panels. Some rows could be either: the positions 141 and 372 on a sheet of 513 also
 * add up to it, as those of every box with equal flaps do. The list's other rows settle these.
 */
final class Scores {
    private static final Pattern SIGN = Pattern.compile(" *[+xX×*] *");
    private static final Pattern LIST = Pattern.compile(" *(?:[;|]|, |(?<=\\D),| / ) *");
    private static final String UNIT = "(?: ?(?:\"|[a-z]+))?";
    private static final Pattern ITEM =
            Pattern.compile("(?:\\d+[ -]+)?(?:[13579]|[1-5][13579]|6[13])/(?:2|4|8|16|32|64)(?![\\d/])" + UNIT
                    + "|[^\\s/-]+?" + UNIT + "(?=[\\s/-]|$)");
    /** Pairs of panels would not rise in so many rows and fall in none. */
    private static final int TELLING_PAIRS = 10;

    private static final Length LEAST_FLAP = Length.mm(10);
    private static final Length SLACK = Length.mm(0.001);

    /** The numbers of one row, and what they can be. */
    record Written(List<Length> values, Set<ScoreNotation> readings) {
        static final Written NONE = new Written(List.of(), Set.of(ScoreNotation.POSITIONS));

        boolean isTwofold() {
            return readings.size() > 1;
        }

        /** {@return the positions, or where it is twofold the numbers as they stand} */
        List<Length> positions() {
            return readings.contains(ScoreNotation.POSITIONS) ? values : between(values);
        }
    }

    private final boolean joined;
    private final Optional<ScoreNotation> stated;
    private final CellValues values;
    private final Set<ScoreNotation> shown = EnumSet.noneOf(ScoreNotation.class);
    private int twofoldPairs;

    Scores(List<Heading> headings, Optional<ScoreNotation> notation, CellValues values) {
        this.values = values;
        joined = headings.size() > 1;
        boolean panels = headings.stream().anyMatch(Vocabulary::namesPanels)
                || (joined && !headings.stream().allMatch(Vocabulary::namesScores));
        stated = notation.or(() -> panels ? Optional.of(ScoreNotation.PANELS) : Optional.empty());
    }

    /** Reads the numbers of one cell. Zeros stand for panels that the sheet does not have. */
    List<Length> numbers(int column, Cell cell, Gauge gauge) throws IOException {
        List<Length> numbers = new ArrayList<>();
        if (cell.numeric() || joined) {
            numbers.add(values.size(column, cell, gauge));
        } else {
            List<String> items = split(CellValues.plain(cell));
            for (String item : items) {
                numbers.add(values.size(column, Cell.ofText(item), CellValues.sharing(items, gauge)));
            }
        }
        numbers.removeIf(Length.ZERO::equals);
        return numbers;
    }

    private static List<String> split(String text) {
        for (Pattern separator : List.of(SIGN, LIST)) {
            if (separator.matcher(text).find()) {
                return List.of(separator.split(text, -1));
            }
        }
        // One comma before one or two digits is a decimal mark.
        if (text.matches("[\\d.]+(?:,[\\d.]+){2,}|\\d+\\.\\d+,[\\d.]+|\\d{2,},(?:\\d{3,}|\\d+\\.\\d+)")
                && !text.matches("\\d+,\\d*00|\\d\\.\\d{3},\\d+")) {
            return List.of(text.split(",", -1));
        }
        List<String> items =
                ITEM.matcher(text).results().map(MatchResult::group).toList();
        return items.isEmpty() || text.startsWith("-") ? List.of(text) : items;
    }

    /** Says what a row's numbers can be on its sheet. */
    Written judge(List<Length> numbers, Cell first, Length width, Gauge gauge) {
        if (numbers.isEmpty()) {
            return Written.NONE;
        }
        if (numbers.size() == 1
                && numbers.get(0).compareTo(LEAST_FLAP) < 0
                && first.text().matches("[1-9]")) {
            throw new BadValueException(
                    "That looks like a count of scores. Give their positions, or pass the column over with --ignore.");
        }
        Set<ScoreNotation> readings = EnumSet.noneOf(ScoreNotation.class);
        double sum = numbers.stream().mapToDouble(Length::toMetres).sum();
        boolean positive = numbers.stream().allMatch(Length::isPositive);
        if (positive && Math.abs(sum - width.toMetres()) <= SLACK.toMetres()) {
            readings.add(ScoreNotation.PANELS);
        }
        boolean added = stated.isEmpty() && SIGN.matcher(first.text()).find();
        if (positive && !added && rise(numbers, width)) {
            readings.add(ScoreNotation.POSITIONS);
        }
        if (readings.size() == 1 && numbers.size() > 1) {
            shown.addAll(readings);
        }
        stated.ifPresent(notation -> readings.retainAll(Set.of(notation)));
        if (readings.isEmpty()) {
            String sheet = width.toString(gauge.unit());
            throw new BadValueException(stated.map(notation -> notation == ScoreNotation.PANELS
                            ? "The panels must add up to the sheet's width, " + sheet + "."
                            : "The positions must rise, and lie within the sheet's width, " + sheet + ".")
                    .orElse("Give positions that rise within the sheet's width, " + sheet
                            + ", or panels that add up to it."));
        }
        if (numbers.size() == 1 && readings.contains(ScoreNotation.POSITIONS)) {
            shown.add(ScoreNotation.POSITIONS);
        }
        twofoldPairs += readings.size() > 1 && numbers.size() == 2 ? 1 : 0;
        return new Written(numbers, readings);
    }

    private static boolean rise(List<Length> numbers, Length width) {
        return IntStream.range(0, numbers.size())
                .allMatch(i -> numbers.get(i).compareTo(i + 1 < numbers.size() ? numbers.get(i + 1) : width) < 0);
    }

    private static List<Length> between(List<Length> panels) {
        List<Length> positions = new ArrayList<>();
        Length position = Length.ZERO;
        for (Length panel : panels.subList(0, panels.size() - 1)) {
            position = position.plus(panel);
            positions.add(position);
        }
        return positions;
    }

    // Where the list does not show which, two that add up are a box's positions, and more add up only as panels.
    private boolean arePanels(List<Length> twofold) {
        return shown.size() == 1 ? shown.contains(ScoreNotation.PANELS) : twofold.size() > 2;
    }

    /** {@return the positions of a row that stands alone} */
    List<Length> settle(Written written) {
        return written.isTwofold() && arePanels(written.values) ? between(written.values) : written.positions();
    }

    /** Gives its scores to an article whose numbers could be either, once all rows are read. */
    Article settle(Article article, Findings findings) {
        boolean panels = arePanels(article.scores());
        if (shown.size() > 1 || (shown.isEmpty() && (panels || twofoldPairs < TELLING_PAIRS))) {
            findings.mention(
                    Finding.Kind.SCORE_NOTATION,
                    "Scores that could be positions or panels are read as " + (panels ? "panels" : "positions")
                            + ", unless --score-notation says otherwise",
                    Faults.quote(article.id()));
        }
        return panels ? article.toBuilder().scores(between(article.scores())).build() : article;
    }
}
