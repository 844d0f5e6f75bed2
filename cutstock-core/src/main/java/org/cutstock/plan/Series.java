package org.cutstock.plan;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutstock.problem.Length;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;
import org.cutstock.schema.Schema;
import org.jspecify.annotations.Nullable;

/** One schema, run for a whole number of repetitions at its place in a plan. Immutable. */
public final class Series {
    private final Schema schema;
    private final long repetitions;
    private final int number;
    private final List<Cut> cuts;
    private final Problem problem;
    private final Machine machine;
    private final boolean rollChange;
    private final double startMinute;
    private final double minutes;

    Series(Problem problem, Schema schema, long repetitions, List<Integer> conveyors, @Nullable Series previous) {
        this.problem = problem;
        this.schema = schema;
        this.repetitions = repetitions;
        machine = problem.machine();
        number = previous == null ? 1 : previous.number + 1;
        rollChange = previous == null || !Place.of(previous.schema.mount()).equals(Place.of(schema.mount()));
        startMinute =
                previous == null || !previous.day().equals(schema.day()) ? 0 : previous.startMinute + previous.minutes;
        Length length = schema.length().times(repetitions);
        minutes = machine.setupMinutes()
                + (rollChange ? machine.rollChangeMinutes() : 0)
                + length.toMetres() * problem.minutesPerMetre(schema.grade(), schema.shortestLength());
        cuts = IntStream.range(0, conveyors.size())
                .mapToObj(i -> new Cut(problem, schema.mount(), schema.stripes().get(i), length, conveyors.get(i)))
                .toList();
    }

    /** {@return the place in the running order, counted from 1} */
    public int number() {
        return number;
    }

    /** {@return what runs side by side, and on which mount} */
    public Schema schema() {
        return schema;
    }

    /** {@return the day on which it runs; empty in a problem that has no days} */
    public Optional<LocalDate> day() {
        return schema.day();
    }

    /** {@return how often the schema is repeated} */
    public long repetitions() {
        return repetitions;
    }

    /** {@return what is made of each article, in the order of the schema's stripes} */
    public List<Cut> cuts() {
        return cuts;
    }

    /** {@return the conveyor of each of the schema's stripes, as {@link Plan.Builder#add(Schema, long, List)} takes them} */
    public List<Integer> conveyors() {
        return cuts.stream().map(Cut::conveyor).toList();
    }

    /** {@return the repetitions times the longest article} */
    public Length length() {
        return schema.length().times(repetitions);
    }

    /** {@return whether this series is shorter than the machine's minimum} */
    public boolean isShort() {
        return length().compareTo(machine.minSeriesLength()) < 0;
    }

    /** {@return whether this series is the first, or its day, grade or roll width differs from the one before} */
    public boolean changesRoll() {
        return rollChange;
    }

    /** {@return the paper drawn from the roll: the length, the set-up waste and any roll-change waste} */
    public Length consumedLength() {
        return length().plus(machine.setupWaste()).plus(rollChange ? machine.rollChangeWaste() : Length.ZERO);
    }

    /** {@return the consumed length times the roll's width, in m²} */
    public double consumedArea() {
        return consumedLength().toMetres() * schema.roll().width().toMetres();
    }

    /** {@return when the set-up begins, from the start of its day or else of the plan; empty if the machine has no speed} */
    public Optional<Duration> start() {
        return time(startMinute);
    }

    /** {@return when the last piece is cut, from the start of its day or else of the plan; empty if the machine has no speed} */
    public Optional<Duration> end() {
        return time(startMinute + minutes);
    }

    private Optional<Duration> time(double minute) {
        return machine.metresPerMinute().isPresent()
                ? Optional.of(Duration.ofMillis(Math.round(minute * 60_000)))
                : Optional.empty();
    }

    /** {@return what it costs in board, labour, utilities, earliness and lateness} */
    public double cost() {
        return boardCost()
                + problem.costs().perHour() * hours()
                + problem.costs().perSquareMetre() * consumedArea()
                + cuts.stream().mapToDouble(Cut::timingCost).sum();
    }

    double boardCost() {
        return consumedArea() * problem.boardCost(schema.grade(), schema.roll());
    }

    double hours() {
        return minutes / 60;
    }

    private List<Object> fields() {
        return List.of(number, schema, repetitions, conveyors());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Series that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return schema + ", " + repetitions + " times";
    }
}
