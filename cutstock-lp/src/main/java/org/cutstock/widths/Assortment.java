package org.cutstock.widths;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Length;

/** A set of roll widths, the widest first. */
record Assortment(List<Length> widths) {
    static Assortment of(Stream<Length> widths) {
        return new Assortment(
                widths.distinct().sorted(Comparator.reverseOrder()).toList());
    }

    static Assortment usedBy(Plan plan) {
        return of(plan.series().stream().map(series -> series.schema().roll().width()));
    }

    int size() {
        return widths.size();
    }

    Stream<Length> stream() {
        return widths.stream();
    }

    boolean has(Length width) {
        return widths.contains(width);
    }

    boolean hasAll(Assortment other) {
        return widths.containsAll(other.widths);
    }

    Assortment with(Length width) {
        return of(Stream.concat(stream(), Stream.of(width)));
    }

    Assortment with(Assortment other) {
        return of(Stream.concat(stream(), other.stream()));
    }

    Assortment without(Length width) {
        return of(stream().filter(own -> !own.equals(width)));
    }

    Assortment without(Assortment other) {
        return of(stream().filter(own -> !other.has(own)));
    }
}
