package org.cutstock.navigator;

import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cutstock.engine.Engine;
import org.cutstock.engine.Engine.Rates;
import org.cutstock.engine.model.Restrictions;
import org.cutstock.linear.Duals;
import org.cutstock.plan.Series;
import org.cutstock.problem.Article;
import org.cutstock.problem.LengthUnit;
import org.cutstock.schema.Schema;

/** Works out what to drop from a plan, what to add where there is none, and what else could cut an article. */
final class Adviser {
    /** Phase one puts no price on paper. This one is too small to change its order, and sends ties to the narrower roll. */
    private static final double TIE_BREAK = 1e-6;

    private final Position position;
    private final Choices choices;
    private final Duals duals;
    private final double tieBreak;

    Adviser(Position position) {
        this.position = position;
        choices = position.choices();
        duals = position.outcome().optimum().duals();
        tieBreak = position.outcome().optimum().isFeasible() ? 0 : TIE_BREAK;
    }

    Advice advice() {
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
        if (position.outcome().optimum().isFeasible()) {
            return none("Set-ups and rounding overdraw the stock or the hours. Undo, or plan the rest.");
        }
        Rates rates = duals.rates(tieBreak);
        Stream<Schema> fresh = engineWithout(choices.dropped).price(rates, () -> false).schemas().stream();
        return mostHelpful(fresh)
                .or(() -> mostHelpful(choices.dropped.stream().filter(this::isAllowed)))
                .map(schema -> new Advice(
                        Advice.Kind.ADD,
                        Optional.of(schema),
                        "Add " + schema.toString(choices.problem().unit())
                                + ", which does most to restore the bounds."))
                .orElseGet(() -> none("No schema that is allowed would help. Undo, drop a schema, or plan the rest."));
    }

    private Optional<Schema> mostHelpful(Stream<Schema> schemas) {
        return schemas.filter(schema -> !choices.open.contains(schema) && duals.favours(schema))
                .min(byMerit());
    }

    private boolean isAllowed(Schema schema) {
        return !choices.bannedSchemas.contains(schema) && !choices.bannedRolls.contains(schema.roll());
    }

    private Comparator<Schema> byMerit() {
        return Comparator.comparingDouble(schema ->
                duals.reducedCost(schema) + tieBreak * schema.roll().width().toMetres());
    }

    /** The engine takes a negative dual for zero, so it is asked for more than are wanted, and they are sorted again. */
    List<Schema> alternatives(Article article, int most) {
        Set<Schema> known = new HashSet<>(choices.open);
        choices.pinned.series().forEach(series -> known.add(series.schema()));
        known.addAll(choices.dropped);
        known.removeIf(schema -> schema.count(article) == 0);
        return engineWithout(known).best(duals.rates(tieBreak), article, 2 * most + 20).stream()
                .distinct()
                .sorted(byMerit())
                .limit(most)
                .toList();
    }

    private Engine engineWithout(Set<Schema> schemas) {
        Set<Schema> barred = new HashSet<>(choices.bannedSchemas);
        barred.addAll(schemas);
        return new Engine(new Restrictions(choices.pinned, barred, choices.bannedRolls));
    }

    private static Advice none(String message) {
        return new Advice(Advice.Kind.NONE, Optional.empty(), message);
    }
}
