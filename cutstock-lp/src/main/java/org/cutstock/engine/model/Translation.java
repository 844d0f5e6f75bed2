package org.cutstock.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;

/** Turns a model's columns into schemas, and back. Immutable. */
public final class Translation {
    private final Model model;
    private final Map<String, Integer> articles = new HashMap<>();
    private final Map<List<Object>, Integer> slots = new HashMap<>();

    /** Prepares to translate for a model. */
    public Translation(Model model) {
        this.model = model;
        for (int a = 0; a < model.articles.length; a++) {
            articles.put(model.articles[a].article.id(), a);
        }
        for (int s = 0; s < model.slots.length; s++) {
            slots.put(List.of(model.slots[s].day, model.slots[s].grade), s);
        }
    }

    /** The number of an article, or {@link Model#NONE}. */
    public int article(String id) {
        return articles.getOrDefault(id, Model.NONE);
    }

    /** Translates a schema, matching articles by id and the roll by width. Empty if the model does not allow it. */
    public Optional<Column> column(Schema schema) {
        Integer slot = slots.get(List.of(schema.day(), schema.grade()));
        int[] numbers = schema.stripes().stream()
                .mapToInt(stripes -> article(stripes.article().id()))
                .toArray();
        int[] counts = schema.stripes().stream().mapToInt(Stripes::count).toArray();
        if (slot == null || Arrays.stream(numbers).anyMatch(a -> model.slots[slot].placeOf(a) < 0)) {
            return Optional.empty();
        }
        return IntStream.range(model.slots[slot].firstMount, model.slots[slot].endMount)
                .filter(m -> model.mounts[m]
                        .mount
                        .roll()
                        .width()
                        .equals(schema.roll().width()))
                .mapToObj(m -> model.column(m, numbers, counts, numbers.length))
                .filter(model::allows)
                .findAny();
    }

    /** Translates those of some series that the model allows, in their order and, if orders stay together, on their conveyors. */
    public List<IndexedSeries> series(List<Series> series) {
        List<IndexedSeries> indexed = new ArrayList<>();
        for (Series each : series) {
            column(each.schema())
                    .ifPresent(column -> indexed.add(new IndexedSeries(
                            column, each.repetitions(), model.keepsTogether ? conveyors(each, column) : List.of())));
        }
        return indexed;
    }

    private List<Integer> conveyors(Series series, Column column) {
        Integer[] conveyors = new Integer[column.articles.length];
        series.cuts()
                .forEach(cut -> conveyors[column.placeOf(article(cut.article().id()))] = cut.conveyor());
        return List.of(conveyors);
    }

    /** Translates a column. */
    public Schema schema(Column column) {
        return Schema.of(
                model.mounts[column.mount].mount,
                IntStream.range(0, column.articles.length)
                        .mapToObj(k -> Stripes.of(model.articles[column.articles[k]].article, column.counts[k]))
                        .toList());
    }

    /** Appends a series to a plan. */
    public void append(IndexedSeries series, Plan.Builder plan) {
        Schema schema = schema(series.column());
        if (series.conveyors().isEmpty()) {
            plan.add(schema, series.repetitions());
        } else {
            List<Integer> conveyors = schema.stripes().stream()
                    .map(stripes -> series.conveyors()
                            .get(series.column()
                                    .placeOf(article(stripes.article().id()))))
                    .toList();
            plan.add(schema, series.repetitions(), conveyors);
        }
    }
}
