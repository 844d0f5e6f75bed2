package org.cutstock.cli.screen;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutstock.plan.Place;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.schema.Schema;

/** Days, places and figures as the screen writes them in a sentence. */
final class Words {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);

    private Words() {}

    static String of(LocalDate day) {
        return DAY.format(day);
    }

    static String of(Place place, LengthUnit unit) {
        return Stream.of(
                        place.day().map(Words::of), place.grade(), place.width().map(width -> width.toString(unit)))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
    }

    static String of(Schema layout, LengthUnit unit) {
        return layout.stripes().stream()
                        .map(outs -> outs.count() + " × " + outs.article().id())
                        .collect(Collectors.joining(" + "))
                + " on " + of(Place.of(layout.mount()), unit);
    }

    /** {@return a length of roll, in whole metres or feet} */
    static String run(Length length, LengthUnit unit) {
        return figure(length.to(unit.forRuns()).doubleValue()) + " "
                + unit.forRuns().symbol();
    }

    static String figure(double value) {
        return String.format(Locale.ROOT, "%,.0f", value).replace(',', '\u202f');
    }

    static String count(long number, String noun) {
        return figure((double) number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** {@return such as "run 3" or "runs 3 to 5"} */
    static String runs(int first, int last) {
        return first == last ? "run " + first : "runs " + first + " to " + last;
    }
}
