package org.cutstock.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutstock.problem.Article;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Mount;
import org.cutstock.schema.Schema;
import org.jspecify.annotations.Nullable;

/** What a planner has decided beyond the problem's own rules: a frozen head, pins, bans and where orders may run. Immutable. */
public final class Restrictions {
    /** Nothing is decided. */
    public static final Restrictions NONE = builder().build();

    private final List<Series> frozen;
    private final List<Pin> pins;
    private final Set<Schema> bannedSchemas;
    private final Set<Roll> bannedRolls;
    private final Map<String, Place> confinements;
    private final Map<String, Set<Place>> bars;

    private Restrictions(Builder builder) {
        frozen = builder.frozen;
        Set<List<Object>> head = frozen.stream()
                .map(series -> signature(series.schema(), series.repetitions()))
                .collect(Collectors.toSet());
        pins = builder.pins.stream()
                .filter(pin -> !head.contains(signature(pin.schema(), pin.repetitions())))
                .toList();
        bannedSchemas = Collections.unmodifiableSet(new LinkedHashSet<>(builder.bannedSchemas));
        bannedRolls = Collections.unmodifiableSet(new LinkedHashSet<>(builder.bannedRolls));
        confinements = Collections.unmodifiableMap(new LinkedHashMap<>(builder.confinements));
        Map<String, Set<Place>> barred = new LinkedHashMap<>();
        builder.bars.forEach((id, places) -> barred.put(id, Collections.unmodifiableSet(new LinkedHashSet<>(places))));
        bars = Collections.unmodifiableMap(barred);
    }

    /** The same in every version of a problem, since the head and a pin may come from two. */
    private static List<Object> signature(Schema schema, long repetitions) {
        return List.of(Place.of(schema.mount()), schema.stripes().toString(), repetitions);
    }

    /** {@return a builder with nothing decided} */
    public static Builder builder() {
        return new Builder();
    }

    /** {@return a builder that holds these restrictions} */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.frozen = frozen;
        builder.pins.addAll(pins);
        builder.bannedSchemas.addAll(bannedSchemas);
        builder.bannedRolls.addAll(bannedRolls);
        builder.confinements.putAll(confinements);
        bars.forEach((id, places) -> builder.bars.put(id, new LinkedHashSet<>(places)));
        return builder;
    }

    /** {@return whether nothing is decided} */
    public boolean isEmpty() {
        return equals(NONE);
    }

    /** {@return the series that stay first, in their order and on their conveyors} */
    public List<Series> frozen() {
        return frozen;
    }

    /** {@return the series that must run after the frozen ones, in the order in which they were pinned} */
    public List<Pin> pins() {
        return pins;
    }

    /** {@return the schemas that must not run} */
    public Set<Schema> bannedSchemas() {
        return bannedSchemas;
    }

    /** {@return the rolls that must not be used} */
    public Set<Roll> bannedRolls() {
        return bannedRolls;
    }

    /** {@return by article id, the place outside which an order must not run} */
    public Map<String, Place> confinements() {
        return confinements;
    }

    /** {@return by article id, the places in which an order must not run} */
    public Map<String, Set<Place>> bars() {
        return bars;
    }

    /**
     * Tells whether an article may run on a mount. A banned roll stands for the roll of its width and grade, whatever its
     * stock and cost. If it has a grade, it also bans that grade from the roll of that width which serves every grade.
     *
     * @param article an article
     * @param mount where it would run
     * @return whether the roll is not banned, and the article is neither confined elsewhere nor barred from there
     */
    public boolean allows(Article article, Mount mount) {
        requireNonNull(mount, "mount");
        for (Roll banned : bannedRolls) {
            if (banned.width().equals(mount.roll().width())
                    && banned.grade()
                            .equals(
                                    banned.grade().isPresent()
                                            ? mount.grade()
                                            : mount.roll().grade())) {
                return false;
            }
        }
        Place confinement = confinements.get(article.id());
        return (confinement == null || confinement.covers(mount))
                && bars.getOrDefault(article.id(), Set.of()).stream().noneMatch(place -> place.covers(mount));
    }

    /**
     * Tells whether a schema may run.
     *
     * @param schema any schema
     * @return whether it is not banned, and each of its articles is allowed on its mount
     */
    public boolean allows(Schema schema) {
        return !bannedSchemas.contains(schema)
                && schema.stripes().stream().allMatch(each -> allows(each.article(), schema.mount()));
    }

    /**
     * Finds these restrictions in a problem, which may have changed since they were made. Articles are matched by id and
     * rolls by width and grade. A banned roll with no grade, where the problem has none such, bans every roll of its width.
     * A banned schema with no day is banned on each of the problem's days.
     *
     * @param problem the problem
     * @return the restrictions with that problem's articles and rolls, less its {@link #misfits}
     */
    public Restrictions matchedTo(Problem problem) {
        return new Matching(this, problem).matched();
    }

    /**
     * Says what {@link #matchedTo} would leave out.
     *
     * @param problem the problem
     * @return a sentence for each restriction that names something which the problem does not have
     */
    public List<String> misfits(Problem problem) {
        return new Matching(this, problem).misfits();
    }

    private List<Object> fields() {
        return List.of(frozen, pins, bannedSchemas, bannedRolls, confinements, bars);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Restrictions that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    /** {@return what is decided, as in {@code 2 frozen series, 1 pin and 3 bans}} */
    @Override
    public String toString() {
        Set<String> placed = new HashSet<>(confinements.keySet());
        placed.addAll(bars.keySet());
        List<String> parts = Stream.of(
                        counted(frozen.size(), "frozen series", "frozen series"),
                        counted(pins.size(), "pin", "pins"),
                        counted(bannedSchemas.size() + bannedRolls.size(), "ban", "bans"),
                        counted(placed.size(), "restricted order", "restricted orders"))
                .flatMap(Optional::stream)
                .toList();
        int last = parts.size() - 1;
        return last < 0
                ? "no restrictions"
                : String.join(", ", parts.subList(0, last)) + (last > 0 ? " and " : "") + parts.get(last);
    }

    private static Optional<String> counted(int count, String one, String many) {
        return count == 0 ? Optional.empty() : Optional.of(count + " " + (count == 1 ? one : many));
    }

    /** Builds {@link Restrictions}. Not thread-safe. */
    public static final class Builder {
        private List<Series> frozen = List.of();
        private final List<Pin> pins = new ArrayList<>();
        private final Set<Schema> bannedSchemas = new LinkedHashSet<>();
        private final Set<Roll> bannedRolls = new LinkedHashSet<>();
        private final Map<String, Place> confinements = new LinkedHashMap<>();
        private final Map<String, Set<Place>> bars = new LinkedHashMap<>();

        private Builder() {}

        /**
         * Keeps the head of a plan first and unchanged, in place of any head that was frozen before. A frozen
         * series loses its pin, so that it runs once.
         *
         * @param plan the plan that is running
         * @param count how many of its series; 0 for none
         * @return this builder
         * @throws IllegalArgumentException if the count is negative or the plan has fewer series
         */
        public Builder freeze(Plan plan, int count) {
            frozen = requireNonNull(plan, "plan").first(count);
            return this;
        }

        /**
         * Makes a series run, beside any earlier pins of its schema.
         *
         * @param schema the schema
         * @param repetitions how often, 1 or more
         * @return this builder
         * @throws IllegalArgumentException if the repetitions are below 1
         */
        public Builder pin(Schema schema, long repetitions) {
            requireNonNull(schema, "schema");
            if (repetitions < 1) {
                throw new IllegalArgumentException("Schema " + schema + " is pinned at " + repetitions
                        + " repetitions. Give 1 or more, or ban it.");
            }
            pins.add(new Pin(schema, repetitions));
            return this;
        }

        /**
         * Takes back every pin of a schema.
         *
         * @param schema a schema, pinned or not
         * @return this builder
         */
        public Builder unpin(Schema schema) {
            requireNonNull(schema, "schema");
            pins.removeIf(pin -> pin.schema().equals(schema));
            return this;
        }

        /**
         * Forbids a schema on its mount.
         *
         * @param schema the schema
         * @return this builder
         */
        public Builder ban(Schema schema) {
            bannedSchemas.add(requireNonNull(schema, "schema"));
            return this;
        }

        /**
         * Forbids a roll.
         *
         * @param roll the roll
         * @return this builder
         */
        public Builder ban(Roll roll) {
            bannedRolls.add(requireNonNull(roll, "roll"));
            return this;
        }

        /**
         * Takes a schema's ban back.
         *
         * @param schema a schema, banned or not
         * @return this builder
         */
        public Builder unban(Schema schema) {
            bannedSchemas.remove(requireNonNull(schema, "schema"));
            return this;
        }

        /**
         * Takes a roll's ban back.
         *
         * @param roll a roll, banned or not; its width and grade count
         * @return this builder
         */
        public Builder unban(Roll roll) {
            requireNonNull(roll, "roll");
            bannedRolls.removeIf(banned ->
                    banned.width().equals(roll.width()) && banned.grade().equals(roll.grade()));
            return this;
        }

        /**
         * Keeps an order in a place. What an earlier confinement named stays, unless this one names it anew.
         *
         * @param articleId the order's id
         * @param place where all its pieces are cut
         * @return this builder
         */
        public Builder confine(String articleId, Place place) {
            confinements.merge(requireNonNull(articleId, "articleId"), requireNonNull(place, "place"), Place::and);
            return this;
        }

        /**
         * Keeps an order out of a place, as well as any that it is already barred from.
         *
         * @param articleId the order's id
         * @param place where none of its pieces is cut
         * @return this builder
         */
        public Builder bar(String articleId, Place place) {
            requireNonNull(place, "place");
            bars.computeIfAbsent(requireNonNull(articleId, "articleId"), id -> new LinkedHashSet<>())
                    .add(place);
            return this;
        }

        /**
         * Takes an order's confinement and its bars back.
         *
         * @param articleId the order's id
         * @return this builder
         */
        public Builder release(String articleId) {
            confinements.remove(requireNonNull(articleId, "articleId"));
            bars.remove(articleId);
            return this;
        }

        /** {@return the restrictions} */
        public Restrictions build() {
            return new Restrictions(this);
        }
    }
}
