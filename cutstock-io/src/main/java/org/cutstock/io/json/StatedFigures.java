package org.cutstock.io.json;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cutstock.check.Violation;
import org.cutstock.io.document.JsonObject;
import org.cutstock.io.document.Keys;
import org.cutstock.io.input.Faults;
import org.cutstock.plan.Cut;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.problem.Article;
import org.cutstock.problem.LengthUnit;
import org.cutstock.result.Result;
import org.cutstock.result.Status;

/** Compares the figures that a plan file states with those that follow from its series. A figure may be left out. */
final class StatedFigures {
    static final double TOLERANCE = 1e-6;
    private static final double LARGEST_PROVEN_GAP = 1e-4;

    private final PlanWriting actual;
    private final List<Violation> violations = new ArrayList<>();

    StatedFigures(LengthUnit unit) {
        actual = new PlanWriting(unit);
    }

    List<Violation> check(Keys file, Result result) {
        Plan plan = result.plan();
        Iterator<Series> series = plan.series().iterator();
        file.each("series", keys -> checkSeries(keys, series.next()));
        file.each(
                "articles",
                keys -> keys.text("id").ifPresent(id -> {
                    keys.belongsTo("article " + Faults.quote(id));
                    if (plan.problem().article(id).isPresent()) {
                        compare(keys, PlanWriting.article(plan.production(id)));
                    } else {
                        report("The plan lists article " + Faults.quote(id) + ", which the problem does not have.");
                    }
                }));
        compareEach(file, "rolls", plan.rolls(), actual::roll);
        compareEach(file, "days", plan.days(), PlanWriting::day);
        compareEach(file, "papers", plan.papers(), actual::paper);
        compareEach(file, "upgrades", plan.upgrades(), PlanWriting::upgrade);
        compare(
                file.object("totals"),
                PlanWriting.totals(plan).put("cost", plan.totals().cost()));
        compare(file.object("objective"), PlanWriting.objective(plan).putAny("gap", result.gap()));
        checkClaims(result);
        return violations;
    }

    private <T> void compareEach(Keys file, String key, List<T> items, Function<T, JsonObject> figures) {
        Iterator<T> left = items.iterator();
        file.each(key, keys -> {
            if (left.hasNext()) {
                compare(keys, figures.apply(left.next()));
            } else {
                report("The plan lists more " + key + " than its series use.");
            }
        });
    }

    private void checkSeries(Keys keys, Series series) {
        keys.belongsTo("series " + series.number());
        int earlier = violations.size();
        compare(keys, actual.figures(series));
        // An article may stand in several entries, each with its own share of the pieces.
        keys.each("stripes", entry -> {
            Article article = series.cuts().stream()
                    .map(Cut::article)
                    .filter(each -> entry.text("article").equals(Optional.of(each.id())))
                    .findFirst()
                    .orElseThrow();
            long pieces = entry.decimal("count").orElseThrow().longValue()
                    * series.length().dividedBy(article.length());
            compare(entry, new JsonObject().put("pieces", pieces));
        });
        violations.subList(earlier, violations.size()).replaceAll(violation -> violation.inSeries(series.number()));
    }

    // The bound's proof is not in the file, but the plan itself can refute it.
    private void checkClaims(Result result) {
        double value = result.plan().objectiveValue();
        double bound = result.bound().orElse(value);
        double slack = result.plan().problem().objective().isMinimised() ? value - bound : bound - value;
        double scale = Math.max(1, Math.abs(value));
        if (slack < -TOLERANCE * scale) {
            report("objective.bound is " + plain(bound) + ", but this very plan is better: " + plain(value) + ".");
        } else if (result.status() == Status.OPTIMAL
                && (result.bound().isEmpty() || slack > LARGEST_PROVEN_GAP * scale)) {
            report("status is OPTIMAL, but no bound in the file proves it.");
        }
    }

    private void compare(Keys stated, JsonObject figures) {
        figures.values().forEach((key, figure) -> {
            if (figure instanceof JsonObject parts) {
                compare(stated.object(key), parts);
            } else if (figure instanceof Number number) {
                stated.decimal(key)
                        .filter(value -> !agrees(value, number))
                        .ifPresent(value -> misstated(stated.path(key), value.toString(), plain(number)));
            } else {
                stated.text(key)
                        .filter(text -> !text.strip().equals(figure.toString().strip()))
                        .ifPresent(text ->
                                misstated(stated.path(key), Faults.quote(text), Faults.quote(figure.toString())));
            }
        });
    }

    static boolean agrees(BigDecimal stated, Number figure) {
        double rounding = stated.scale() >= 2 ? stated.ulp().doubleValue() / 2 : 0;
        return figure instanceof Long
                ? stated.compareTo(BigDecimal.valueOf(figure.longValue())) == 0
                : Math.abs(stated.doubleValue() - figure.doubleValue())
                        <= Math.max(rounding, TOLERANCE * Math.max(1, Math.abs(figure.doubleValue())));
    }

    private static String plain(Number number) {
        return new BigDecimal(number.toString(), new MathContext(13))
                .stripTrailingZeros()
                .toPlainString();
    }

    private void misstated(String path, String stated, String figure) {
        report(path + " is " + stated + " in the file, but works out as " + figure + ".");
    }

    private void report(String message) {
        violations.add(Violation.of(Violation.Rule.FIGURES, message));
    }
}
