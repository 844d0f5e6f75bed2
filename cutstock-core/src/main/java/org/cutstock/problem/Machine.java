package org.cutstock.problem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The corrugator: what it can cut side by side, what it wastes and how fast it runs. Immutable. */
public final class Machine {
    private final int conveyors;
    private final OptionalInt maxStripes;
    private final OptionalInt maxArticlesPerSchema;
    private final Length edgeTrim;
    private final Length minSeriesLength;
    private final Length setupWaste;
    private final Length rollChangeWaste;
    private final OptionalDouble metresPerMinute;
    private final OptionalDouble cutsPerMinute;
    private final double setupMinutes;
    private final OptionalDouble availableHours;
    private final Optional<Length> maxTrim;
    private final OptionalInt maxScores;
    private final List<List<String>> scoreTypesApart;
    private final boolean keepTogether;
    private final List<Day> days;
    private final double rollChangeMinutes;

    private Machine(Builder builder) {
        conveyors = builder.conveyors;
        maxStripes = builder.maxStripes;
        maxArticlesPerSchema = builder.maxArticlesPerSchema;
        edgeTrim = builder.edgeTrim;
        minSeriesLength = builder.minSeriesLength;
        setupWaste = builder.setupWaste;
        rollChangeWaste = builder.rollChangeWaste;
        metresPerMinute = builder.metresPerMinute;
        cutsPerMinute = builder.cutsPerMinute;
        setupMinutes = builder.setupMinutes;
        availableHours = builder.availableHours;
        maxTrim = builder.maxTrim;
        maxScores = builder.maxScores;
        scoreTypesApart = List.copyOf(builder.scoreTypesApart);
        keepTogether = builder.keepTogether;
        days = List.copyOf(builder.days);
        rollChangeMinutes = builder.rollChangeMinutes;
    }

    /** {@return a builder, which needs the number of conveyors; an absent limit is no limit, an absent waste is zero} */
    public static Builder builder() {
        return new Builder();
    }

    /** {@return a builder that holds this machine's values} */
    public Builder toBuilder() {
        Builder builder = new Builder()
                .conveyors(conveyors)
                .edgeTrim(edgeTrim)
                .minSeriesLength(minSeriesLength)
                .setupWaste(setupWaste)
                .rollChangeWaste(rollChangeWaste)
                .setupMinutes(setupMinutes)
                .scoreTypesApart(scoreTypesApart)
                .keepTogether(keepTogether)
                .days(days)
                .rollChangeMinutes(rollChangeMinutes);
        builder.maxStripes = maxStripes;
        builder.maxArticlesPerSchema = maxArticlesPerSchema;
        builder.metresPerMinute = metresPerMinute;
        builder.cutsPerMinute = cutsPerMinute;
        builder.availableHours = availableHours;
        builder.maxTrim = maxTrim;
        builder.maxScores = maxScores;
        return builder;
    }

    /** {@return the most distinct article lengths in a schema: the paper's T} */
    public int conveyors() {
        return conveyors;
    }

    /** {@return the most stripes in a schema: the paper's Q} */
    public OptionalInt maxStripes() {
        return maxStripes;
    }

    /** {@return the most articles in a schema} */
    public OptionalInt maxArticlesPerSchema() {
        return maxArticlesPerSchema;
    }

    /** {@return the width lost on every roll, both edges together: the paper's WST} */
    public Length edgeTrim() {
        return edgeTrim;
    }

    /** {@return the shortest series that can be run: the paper's C} */
    public Length minSeriesLength() {
        return minSeriesLength;
    }

    /** {@return the length of roll lost at the start of each series} */
    public Length setupWaste() {
        return setupWaste;
    }

    /** {@return the length lost when a series is the first, or its day, grade or roll width is a new one} */
    public Length rollChangeWaste() {
        return rollChangeWaste;
    }

    /** {@return the top speed; with none, running takes no time} */
    public OptionalDouble metresPerMinute() {
        return metresPerMinute;
    }

    /** {@return the most lateral cuts that a conveyor makes in a minute} */
    public OptionalDouble cutsPerMinute() {
        return cutsPerMinute;
    }

    /** {@return the minutes that each series takes before it runs} */
    public double setupMinutes() {
        return setupMinutes;
    }

    /** {@return the cap on all set-up and running time, in hours} */
    public OptionalDouble availableHours() {
        return availableHours;
    }

    /** {@return the most width that may go unused, edge trim included, unless a conveyor is free to take it away} */
    public Optional<Length> maxTrim() {
        return maxTrim;
    }

    /** {@return the most scores across a schema} */
    public OptionalInt maxScores() {
        return maxScores;
    }

    /** {@return the pairs of score types that never share a schema} */
    public List<List<String>> scoreTypesApart() {
        return scoreTypesApart;
    }

    /** {@return whether each article runs in consecutive series and on one conveyor, so that it makes one stack} */
    public boolean keepTogether() {
        return keepTogether;
    }

    /** {@return the working days as given; a plan uses {@link Problem#calendar()}} */
    public List<Day> days() {
        return days;
    }

    /** {@return the minutes lost at each roll change} */
    public double rollChangeMinutes() {
        return rollChangeMinutes;
    }

    /**
     * Gives the pace of a series, which is the slower of what the top speed and the cut rate allow.
     *
     * @param shortestArticle the length of the shortest article in the series
     * @return the minutes that a metre takes, or 0 if the machine has no speed
     */
    public double minutesPerMetre(Length shortestArticle) {
        double cutting = cutsPerMinute.orElse(Double.POSITIVE_INFINITY) * shortestArticle.toMetres();
        return 1 / Math.min(metresPerMinute.orElse(Double.POSITIVE_INFINITY), cutting);
    }

    private List<Object> fields() {
        return List.of(
                conveyors,
                maxStripes,
                maxArticlesPerSchema,
                edgeTrim,
                minSeriesLength,
                setupWaste,
                rollChangeWaste,
                metresPerMinute,
                cutsPerMinute,
                setupMinutes,
                availableHours,
                maxTrim,
                maxScores,
                scoreTypesApart,
                keepTogether,
                days,
                rollChangeMinutes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Machine that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "Machine" + fields();
    }

    /** Builds a {@link Machine}. Not thread-safe. */
    public static final class Builder {
        private int conveyors;
        private OptionalInt maxStripes = OptionalInt.empty();
        private OptionalInt maxArticlesPerSchema = OptionalInt.empty();
        private Length edgeTrim = Length.ZERO;
        private Length minSeriesLength = Length.ZERO;
        private Length setupWaste = Length.ZERO;
        private Length rollChangeWaste = Length.ZERO;
        private OptionalDouble metresPerMinute = OptionalDouble.empty();
        private OptionalDouble cutsPerMinute = OptionalDouble.empty();
        private double setupMinutes;
        private OptionalDouble availableHours = OptionalDouble.empty();
        private Optional<Length> maxTrim = Optional.empty();
        private OptionalInt maxScores = OptionalInt.empty();
        private List<List<String>> scoreTypesApart = new ArrayList<>();
        private boolean keepTogether;
        private List<Day> days = new ArrayList<>();
        private double rollChangeMinutes;

        private Builder() {}

        /**
         * Sets the number of conveyors, each of which cuts its stripes to one length.
         *
         * @param conveyors 1 or more
         * @return this builder
         */
        public Builder conveyors(int conveyors) {
            this.conveyors = conveyors;
            return this;
        }

        /**
         * Limits the stripes in a schema.
         *
         * @param maxStripes 1 or more
         * @return this builder
         */
        public Builder maxStripes(int maxStripes) {
            this.maxStripes = OptionalInt.of(maxStripes);
            return this;
        }

        /**
         * Limits the articles in a schema, for stackers that take one order each.
         *
         * @param maxArticlesPerSchema 1 or more
         * @return this builder
         */
        public Builder maxArticlesPerSchema(int maxArticlesPerSchema) {
            this.maxArticlesPerSchema = OptionalInt.of(maxArticlesPerSchema);
            return this;
        }

        /**
         * Sets the width lost on every roll.
         *
         * @param edgeTrim both edges together
         * @return this builder
         */
        public Builder edgeTrim(Length edgeTrim) {
            this.edgeTrim = requireNonNull(edgeTrim, "edgeTrim");
            return this;
        }

        /**
         * Sets the shortest series that can be run.
         *
         * @param minSeriesLength not counting set-up waste
         * @return this builder
         */
        public Builder minSeriesLength(Length minSeriesLength) {
            this.minSeriesLength = requireNonNull(minSeriesLength, "minSeriesLength");
            return this;
        }

        /**
         * Sets the paper lost at the start of each series.
         *
         * @param setupWaste a length of roll
         * @return this builder
         */
        public Builder setupWaste(Length setupWaste) {
            this.setupWaste = requireNonNull(setupWaste, "setupWaste");
            return this;
        }

        /**
         * Sets the paper lost each time a roll is mounted or the grade changes.
         *
         * @param rollChangeWaste a length of the new roll
         * @return this builder
         */
        public Builder rollChangeWaste(Length rollChangeWaste) {
            this.rollChangeWaste = requireNonNull(rollChangeWaste, "rollChangeWaste");
            return this;
        }

        /**
         * Sets the top speed.
         *
         * @param metresPerMinute above zero
         * @return this builder
         */
        public Builder metresPerMinute(double metresPerMinute) {
            this.metresPerMinute = OptionalDouble.of(metresPerMinute);
            return this;
        }

        /**
         * Sets the cut rate, which slows a series of short articles. It needs a top speed too.
         *
         * @param cutsPerMinute above zero
         * @return this builder
         */
        public Builder cutsPerMinute(double cutsPerMinute) {
            this.cutsPerMinute = OptionalDouble.of(cutsPerMinute);
            return this;
        }

        /**
         * Sets the time that each series takes before it runs.
         *
         * @param setupMinutes minutes
         * @return this builder
         */
        public Builder setupMinutes(double setupMinutes) {
            this.setupMinutes = setupMinutes;
            return this;
        }

        /**
         * Caps all set-up and running time.
         *
         * @param availableHours hours
         * @return this builder
         */
        public Builder availableHours(double availableHours) {
            this.availableHours = OptionalDouble.of(availableHours);
            return this;
        }

        /**
         * Limits the width that may go unused. More is allowed only where a conveyor is free to take it away.
         *
         * @param maxTrim edge trim included
         * @return this builder
         */
        public Builder maxTrim(Length maxTrim) {
            this.maxTrim = Optional.of(requireNonNull(maxTrim, "maxTrim"));
            return this;
        }

        /**
         * Limits the scores across a schema.
         *
         * @param maxScores of all stripes together; 0 or more
         * @return this builder
         */
        public Builder maxScores(int maxScores) {
            this.maxScores = OptionalInt.of(maxScores);
            return this;
        }

        /**
         * Adds a pair of score types that never share a schema.
         *
         * @param one a score type
         * @param other another
         * @return this builder
         */
        public Builder scoreTypesApart(String one, String other) {
            scoreTypesApart.add(List.of(requireNonNull(one, "one"), requireNonNull(other, "other")));
            return this;
        }

        /**
         * Replaces the pairs of score types that never share a schema.
         *
         * @param pairs each of two different types
         * @return this builder
         */
        public Builder scoreTypesApart(Collection<List<String>> pairs) {
            List<List<String>> copies = Copy.of(pairs, "pairs");
            copies.replaceAll(pair -> List.copyOf(Copy.of(pair, "pairs")));
            scoreTypesApart = copies;
            return this;
        }

        /**
         * Sets whether each article runs in consecutive series and on one conveyor, so that it makes one stack.
         *
         * @param keepTogether false by default
         * @return this builder
         */
        public Builder keepTogether(boolean keepTogether) {
            this.keepTogether = keepTogether;
            return this;
        }

        /**
         * Adds a working day.
         *
         * @param day its date and hours
         * @return this builder
         */
        public Builder day(Day day) {
            days.add(requireNonNull(day, "day"));
            return this;
        }

        /**
         * Replaces the working days.
         *
         * @param days in any order
         * @return this builder
         */
        public Builder days(Collection<Day> days) {
            this.days = Copy.of(days, "days");
            return this;
        }

        /**
         * Sets the time lost at each roll change.
         *
         * @param rollChangeMinutes minutes
         * @return this builder
         */
        public Builder rollChangeMinutes(double rollChangeMinutes) {
            this.rollChangeMinutes = rollChangeMinutes;
            return this;
        }

        /** {@return the machine, whose values are checked when its problem is built} */
        public Machine build() {
            return new Machine(this);
        }
    }
}
