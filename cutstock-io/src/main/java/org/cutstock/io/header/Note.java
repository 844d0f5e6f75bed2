package org.cutstock.io.header;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutstock.io.input.Faults;
import org.cutstock.io.notation.Words;
import org.cutstock.io.table.Cell;
import org.cutstock.io.table.Row;
import org.cutstock.problem.LengthUnit;

/** Words above, beside or below a table, which may say what its figures are measured in. */
public record Note(String place, String text) {
    private static final int LONGEST = 500;
    private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\p{N}/]|\\d )\\p{L}+(?![\\p{L}\\p{N}/])");
    /** Alone, these are as often something else. */
    private static final Pattern SHORT = Pattern.compile("(?i)m|in|ins|ft|foot|pies|cale|zoll|mtr|met(?:er|re)");

    private static final Pattern LEADING =
            Pattern.compile("(?is).*(?:[(\\[]|\\b(?:in|en|em|w)|\\b(?:units?|uom|einheit) ?[:=]?) ?");
    private static final Pattern COUNTS = Pattern.compile(
            ".*\\b(?:quantit\\w*|qty|qte|qta|mengen?|stuckzahl\\w*|cantidad\\w*|quantidade\\w*|aantal\\w*|ilosc\\w*)((?: \\w+){1,4}).*");
    private static final Pattern MEASURE = Pattern.compile("\\b(?:in|en|em|w|x) ((?:1 )?\\w+(?: \\w+)?)");

    public Note {
        text = text.substring(0, Math.min(text.length(), LONGEST));
    }

    static Note of(Row row) {
        return new Note("row " + row.number(), row.filled().map(Cell::text).collect(Collectors.joining(" ")));
    }

    /** {@return the units that it names; one after a number is that number's, as in "Pizza 33 cm"} */
    public List<LengthUnit> units() {
        return WORD.matcher(text)
                .results()
                .filter(word -> !(word.group().equals("M") && countsThousands()))
                .filter(word -> !SHORT.matcher(word.group()).matches()
                        || (LEADING.matcher(text.substring(0, word.start())).matches()
                                && text.substring(word.end()).matches("(?s)(?:[.,;)\\]]| [-–]| ?$).*")))
                .filter(word -> !text.substring(Math.max(0, word.start() - 3), Math.min(text.length(), word.end() + 3))
                        .matches("(?i).*(?:dd|yy|tt|jj|hh)[-.:]mm.*|.*mm[-.](?:dd|yy|jj).*"))
                .flatMap(word -> Words.unit(word.group()).stream())
                .toList();
    }

    /** {@return whether it says that quantities are in thousands} */
    public boolean countsThousands() {
        Matcher counts = COUNTS.matcher(Words.of(text));
        return counts.matches()
                && Stream.of(counts.group(1).strip().split("(?<!1|\\b(?:x|in|en|em|w)) "))
                        .anyMatch(words -> (Words.isThousands(words) && !words.matches("1 ?000|k|mill"))
                                || (words.equals("in m") && text.contains("in M")));
    }

    /** {@return whether it says that anything is in thousands} */
    public boolean mentionsThousands() {
        return countsThousands()
                || Words.isThousands(Words.of(text))
                || MEASURE.matcher(Words.of(text))
                        .results()
                        .map(found -> found.group(1))
                        .anyMatch(words ->
                                Words.isThousands(words) || Words.isThousands(words.replaceFirst(" \\p{L}+$", "")));
    }

    @Override
    public String toString() {
        return place + " says " + Faults.quote(text);
    }
}
