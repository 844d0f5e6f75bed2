package org.cutstock.io.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.cutstock.check.PlanChecker;
import org.cutstock.explanation.Words;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Production;
import org.cutstock.result.Result;
import org.cutstock.result.StopReason;

/** What the reader of a plan should know before running it. */
final class Warnings {
    private static final int MOST_VIOLATIONS = 8;
    private static final int MOST_ARTICLES = 3;

    private Warnings() {}

    static List<String> of(Result result, List<String> given) {
        List<String> warnings = new ArrayList<>(given);
        result.obstacles().forEach(obstacle -> warnings.add(obstacle.message()));
        warnings.addAll(result.notes());
        if (result.hasPlan()) {
            addViolations(result.plan(), warnings);
            addScrap(result.plan(), warnings);
            if (result.stopReason() == StopReason.CANCELLED) {
                warnings.add("The search was stopped early. A longer one may find a better plan.");
            }
        }
        return warnings;
    }

    private static void addViolations(Plan plan, List<String> warnings) {
        var violations = PlanChecker.check(plan);
        violations.stream().limit(MOST_VIOLATIONS).forEach(violation -> warnings.add(violation.message()));
        if (violations.size() > MOST_VIOLATIONS) {
            warnings.add("The plan breaks the problem's rules in " + violations.size() + " places in all.");
        }
    }

    private static void addScrap(Plan plan, List<String> warnings) {
        List<Production> scrapped = plan.production().stream()
                .filter(each -> each.scrap() > 0)
                .sorted(Comparator.comparingLong(Production::scrap).reversed())
                .toList();
        if (!scrapped.isEmpty()) {
            int others = scrapped.size() - MOST_ARTICLES;
            warnings.add("Pieces beyond what the customer takes are scrap: "
                    + scrapped.stream()
                            .limit(MOST_ARTICLES)
                            .map(each -> Numerals.whole(each.scrap()) + " of '"
                                    + each.article().id() + "'")
                            .collect(Collectors.joining(", "))
                    + (others > 0 ? ", and some of " + Words.counted(others, "more article") : "") + ".");
        }
    }
}
