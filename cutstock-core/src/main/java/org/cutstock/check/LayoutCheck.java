package org.cutstock.check;

import static org.cutstock.check.Terms.exact;
import static org.cutstock.check.Terms.show;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cutstock.check.Violation.Rule;
import org.cutstock.plan.Cut;
import org.cutstock.plan.Series;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;

/** Checks what one series runs side by side. */
final class LayoutCheck {
    private final Series series;
    private final List<Cut> cuts;
    private final Machine machine;
    private final LengthUnit unit;
    private final List<Violation> violations = new ArrayList<>();

    private LayoutCheck(Problem problem, Series series) {
        this.series = series;
        cuts = series.cuts();
        machine = problem.machine();
        unit = problem.unit();
    }

    static List<Violation> of(Problem problem, Terms terms, Series series) {
        LayoutCheck check = new LayoutCheck(problem, series);
        check.board(terms);
        check.width();
        check.slitter();
        check.conveyors();
        check.scores();
        return check.violations;
    }

    private void board(Terms terms) {
        Roll roll = series.schema().roll();
        Optional<String> grade = series.schema().grade();
        if (!terms.serves(roll, grade)) {
            report(
                    Rule.ROLL,
                    "runs on a " + roll.width().toString(unit)
                            + " roll that the problem does not offer for its grade.");
        }
        boolean mixed = cuts.stream().anyMatch(cut -> cut.article().grade().equals(grade));
        cuts.stream()
                .map(Cut::article)
                .filter(article -> !terms.accepts(article, grade))
                .findFirst()
                .ifPresent(article -> violations.add(Violation.of(
                                Rule.GRADE,
                                series,
                                (mixed ? "mixes grades" : "is no upgrade that is allowed") + ": article '"
                                        + article.id() + "' may not be made "
                                        + grade.map(name -> "in grade " + name).orElse("without a grade") + ".")
                        .forArticle(article.id())));
    }

    private void width() {
        BigInteger roll = exact(series.schema().roll().width());
        BigInteger used = cuts.stream()
                .map(cut -> exact(cut.article().width()).multiply(BigInteger.valueOf(cut.lateralCount())))
                .reduce(BigInteger.ZERO, BigInteger::add);
        BigInteger needed = used.add(exact(machine.edgeTrim()));
        if (needed.compareTo(roll) > 0) {
            report(
                    Rule.WIDTH,
                    "needs " + show(needed, unit) + " with edge trim, but its roll is " + show(roll, unit) + " wide.");
        }
        BigInteger trim = roll.subtract(used);
        boolean allBusy = cuts.stream().mapToInt(Cut::conveyor).distinct().count() >= machine.conveyors();
        machine.maxTrim()
                .filter(most -> allBusy && trim.compareTo(exact(most)) > 0)
                .ifPresent(most -> report(
                        Rule.TRIM,
                        "leaves " + show(trim, unit) + " of trim, above the maximum of " + most.toString(unit)
                                + ", and no conveyor is free to take it away."));
    }

    private void slitter() {
        long stripes = cuts.stream().mapToLong(Cut::lateralCount).sum();
        machine.maxStripes().ifPresent(most -> {
            if (stripes > most) {
                report(Rule.STRIPES, "has " + stripes + " stripes, but the machine slits " + most + " at most.");
            }
        });
        machine.maxArticlesPerSchema().ifPresent(most -> {
            if (cuts.size() > most) {
                report(Rule.ARTICLES, "has " + cuts.size() + " articles, but the machine takes " + most + " at most.");
            }
        });
    }

    private void conveyors() {
        Map<Integer, Length> knives = new HashMap<>();
        boolean conveyed = true;
        for (Cut cut : cuts) {
            Length setTo =
                    knives.computeIfAbsent(cut.conveyor(), key -> cut.article().length());
            conveyed &= cut.conveyor() >= 1
                    && cut.conveyor() <= machine.conveyors()
                    && setTo.equals(cut.article().length());
        }
        if (!conveyed) {
            report(Rule.CONVEYORS, "does not keep to " + machine.conveyors() + " conveyors with one length on each.");
        }
    }

    private void scores() {
        long scores = cuts.stream()
                .mapToLong(cut ->
                        (long) cut.lateralCount() * cut.article().scores().size())
                .sum();
        machine.maxScores().ifPresent(most -> {
            if (scores > most) {
                report(Rule.SCORES, "has " + scores + " scores, but the machine makes " + most + " at most.");
            }
        });
        Set<String> types =
                cuts.stream().flatMap(cut -> cut.article().scoreType().stream()).collect(Collectors.toSet());
        machine.scoreTypesApart().stream()
                .filter(types::containsAll)
                .findFirst()
                .ifPresent(pair -> report(
                        Rule.SCORE_TYPES,
                        "joins score types " + String.join(" and ", pair) + ", which must be apart."));
    }

    private void report(Rule rule, String predicate) {
        violations.add(Violation.of(rule, series, predicate));
    }
}
