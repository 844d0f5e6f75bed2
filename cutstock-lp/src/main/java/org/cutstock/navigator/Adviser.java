package org.cutstock.navigator;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cutstock.engine.effort.Crew;
import org.cutstock.engine.effort.Meter;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.pricing.Offer;
import org.cutstock.engine.pricing.Pricer;
import org.cutstock.engine.pricing.Query;
import org.cutstock.engine.pricing.Subproblem;
import org.cutstock.plan.Series;
import org.cutstock.problem.Article;
import org.cutstock.problem.LengthUnit;
import org.cutstock.schema.Schema;

/** Works out what to drop from a plan, what to add where there is none, and what else could cut an article. */
final class Adviser {
    private static final long NODES = 1_000_000;

    private final Position position;
    private final Choices choices;

    Adviser(Position position) {
        this.position = position;
        choices = position.choices();
    }

    Advice advice() {
        if (choices.problem().machine().keepTogether()) {
            return none(Steps.KEEPS_TOGETHER);
        }
        return position.plan().isPresent() ? whatToDrop() : whatToAdd();
    }

    private Advice whatToDrop() {
        List<Series> byLength = position.freeSeries().stream()
                .sorted(Comparator.comparing(Series::length))
                .toList();
        if (byLength.isEmpty()) {
            return none("There is no series that is not pinned.");
        }
        Map<Schema, Article> only = position.onlySources();
        Series shortest = byLength.get(0);
        Article served = only.get(shortest.schema());
        if (served == null) {
            return new Advice(
                    Advice.Kind.DROP, Optional.of(shortest.schema()), "Drop " + name(shortest) + ", the shortest.");
        }
        String kept = "The shortest, " + name(shortest) + ", is the only source of article '" + served.id() + "'";
        return byLength.stream()
                .filter(series -> !only.containsKey(series.schema()))
                .findFirst()
                .map(next -> new Advice(
                        Advice.Kind.DROP,
                        Optional.of(next.schema()),
                        "Drop " + name(next) + ", the shortest that can go. " + kept + "."))
                .orElseGet(() -> none("No series can be dropped. " + kept + ", and each other is some article's too."));
    }

    private String name(Series series) {
        LengthUnit unit = choices.problem().unit().forRuns();
        String length = series.length()
                .to(unit)
                .setScale(1, RoundingMode.DOWN)
                .stripTrailingZeros()
                .toPlainString();
        return "series " + series.number() + " (" + length + " " + unit.symbol() + ")";
    }

    /** Advice that only undid a drop would go round in circles, so dropped schemas come last. */
    private Advice whatToAdd() {
        if (!position.overdrafts().isEmpty() && position.optima().stream().allMatch(Optimum::isFeasible)) {
            return none("Set-ups and rounding overdraw the stock or the hours. Undo, or plan the rest.");
        }
        return mostHelpful(true)
                .or(() -> mostHelpful(false))
                .map(schema -> new Advice(
                        Advice.Kind.ADD,
                        Optional.of(schema),
                        "Add " + schema.toString(choices.problem().unit())
                                + ", which does most to restore the bounds."))
                .orElseGet(() -> none("No schema that is allowed would help. Undo, drop a schema, or plan the rest."));
    }

    private Optional<Schema> mostHelpful(boolean fresh) {
        List<Candidate> candidates = new ArrayList<>();
        for (int part = 0; part < position.optima().size(); part++) {
            Optimum optimum = position.optima().get(part);
            if (!optimum.isFeasible()) {
                Model model = without(part, fresh ? choices.dropped : Set.of());
                Query query = new Query(3, true, NODES);
                candidates.addAll(candidates(
                        part,
                        new Pricer(model, Crew.ALONE)
                                .price(Subproblem.linear(model, optimum.prices()), query, Meter.unlimited())
                                .list()));
            }
        }
        return candidates.stream()
                .filter(candidate -> candidate.reducedCost() < 0)
                .min(Comparator.comparingDouble(Candidate::reducedCost))
                .map(Candidate::schema);
    }

    /** The pricer takes a negative dual for zero, so it is asked for more than are wanted, and they are sorted again. */
    List<Schema> alternatives(Article article, int most) {
        Set<Schema> known = new HashSet<>(choices.dropped);
        choices.pinned.forEach(series -> known.add(series.schema()));
        for (int part = 0; part < position.optima().size(); part++) {
            int number = position.compilation().translation(part).article(article.id());
            if (number != Model.NONE) {
                Model model = without(part, known);
                Subproblem subproblem =
                        Subproblem.linear(model, position.optima().get(part).prices());
                Query query = new Query(2 * most + 20, false, NODES);
                return candidates(
                                part,
                                new Pricer(model, Crew.ALONE).priceWith(number, subproblem, query, Meter.unlimited()))
                        .stream()
                        .sorted(Comparator.comparingDouble(Candidate::reducedCost))
                        .map(Candidate::schema)
                        .distinct()
                        .limit(most)
                        .toList();
            }
        }
        return List.of();
    }

    private record Candidate(Schema schema, double reducedCost) {}

    private List<Candidate> candidates(int part, List<Offer> offers) {
        return offers.stream()
                .map(offer -> new Candidate(
                        position.compilation().translation(part).schema(offer.column()),
                        position.optima().get(part).reducedCost(offer.column())))
                .toList();
    }

    /** A model at the costs of its phase, with the open schemas and some others banned. */
    private Model without(int part, Set<Schema> schemas) {
        return position.optima()
                .get(part)
                .costs()
                .banning(Stream.concat(schemas.stream(), choices.open.stream())
                        .flatMap(schema -> position.compilation().translation(part).column(schema).stream())
                        .toList());
    }

    private static Advice none(String message) {
        return new Advice(Advice.Kind.NONE, Optional.empty(), message);
    }
}
