package org.cutstock.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cutstock.problem.Article;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;

/** A plan's headline figures. Immutable. */
public final class Totals {
    private final double consumedArea;
    private final double usefulArea;
    private final Waste waste;
    private final OptionalDouble hours;
    private final Optional<Contribution> contribution;

    Totals(Problem problem, List<Series> series, List<Production> production) {
        Machine machine = problem.machine();
        consumedArea = series.stream().mapToDouble(Series::consumedArea).sum();
        usefulArea = production.stream()
                .mapToDouble(each ->
                        (each.produced() - each.scrap()) * each.article().area())
                .sum();
        waste = new Waste(machine, series, production);
        double time = series.isEmpty() ? 0 : series.get(series.size() - 1).endMinute() / 60;
        hours = machine.metresPerMinute().isPresent() || machine.setupMinutes() > 0
                ? OptionalDouble.of(time)
                : OptionalDouble.empty();
        boolean priced = problem.objective() == Objective.CONTRIBUTION
                || problem.articles().stream().anyMatch(Totals::isPriced);
        contribution = priced
                ? Optional.of(new Contribution(problem.costs(), series, production, consumedArea, time))
                : Optional.empty();
    }

    private static boolean isPriced(Article article) {
        return article.price().isPresent()
                || article.overrunPrice().isPresent()
                || !article.forecasts().isEmpty();
    }

    /** {@return all the paper that is drawn, in m²} */
    public double consumedArea() {
        return consumedArea;
    }

    /** {@return the area of the pieces that somebody takes, in m²} */
    public double usefulArea() {
        return usefulArea;
    }

    /** {@return the useful area over the consumed area, from 0 to 1; 1 for an empty plan} */
    @SuppressWarnings("NamedLikeContextualKeyword") // the trade's word, and always called on a receiver
    public double yield() {
        return consumedArea > 0 ? Math.min(1, usefulArea / consumedArea) : 1;
    }

    /** {@return the rest of the consumed area, by cause} */
    public Waste waste() {
        return waste;
    }

    /** {@return the hours of set-up and running; empty if the machine has neither a speed nor a set-up time} */
    public OptionalDouble hours() {
        return hours;
    }

    /** {@return income and costs; empty under the area objective if no article has a price} */
    public Optional<Contribution> contribution() {
        return contribution;
    }

    @Override
    public String toString() {
        return usefulArea + " m2 useful of " + consumedArea + " m2 consumed";
    }
}
