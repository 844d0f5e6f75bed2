package org.cutstock.plan;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.cutstock.problem.Day;
import org.jspecify.annotations.Nullable;

/** What a plan does on one day of its problem's calendar. Immutable. */
public final class DayUse {
    private final Day day;
    private final List<Series> series;
    private final double usefulArea;

    private DayUse(Day day, List<Series> series, double usefulArea) {
        this.day = day;
        this.series = List.copyOf(series);
        this.usefulArea = usefulArea;
    }

    static List<DayUse> of(Plan plan) {
        Map<Optional<LocalDate>, Double> useful = new HashMap<>();
        for (Production made : plan.production()) {
            // Of an article's pieces, those that nobody takes are the last to be cut.
            long wanted = made.produced() - made.scrap();
            for (int i = 0; i < made.cuts().size(); i++) {
                long taken = Math.min(wanted, made.cuts().get(i).pieces());
                useful.merge(made.series().get(i).day(), taken * made.article().area(), Double::sum);
                wanted -= taken;
            }
        }
        Map<Optional<LocalDate>, List<Series>> byDay =
                plan.series().stream().collect(Collectors.groupingBy(Series::day));
        return plan.problem().calendar().stream()
                .map(day -> {
                    Optional<LocalDate> date = Optional.of(day.date());
                    return new DayUse(day, byDay.getOrDefault(date, List.of()), useful.getOrDefault(date, 0.0));
                })
                .toList();
    }

    /** {@return the date} */
    public LocalDate date() {
        return day.date();
    }

    /** {@return the series of this day, in running order; empty if the machine stands still} */
    public List<Series> series() {
        return series;
    }

    /** {@return the hours of set-ups, roll changes and running} */
    public double hours() {
        return series.stream().mapToDouble(Series::hours).sum();
    }

    /** {@return the hours that the day has; empty if there is no limit} */
    public OptionalDouble availableHours() {
        return day.hours();
    }

    /** {@return the hours that are left, negative if the day is overfull; empty if there is no limit} */
    public OptionalDouble freeHours() {
        return day.hours().stream().map(available -> available - hours()).findAny();
    }

    /** {@return all the board that is run, in m²} */
    public double consumedArea() {
        return series.stream().mapToDouble(Series::consumedArea).sum();
    }

    /** {@return the board that is run and that nobody takes, in m²} */
    public double wasteArea() {
        return consumedArea() - usefulArea;
    }

    /** {@return the cost of its series; the days' costs and the underruns add up to the plan's} */
    public double cost() {
        return series.stream().mapToDouble(Series::cost).sum();
    }

    private List<Object> fields() {
        return List.of(day, series, usefulArea);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DayUse that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return date() + ": " + series.size() + " series";
    }
}
