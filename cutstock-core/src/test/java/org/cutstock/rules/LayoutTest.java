package org.cutstock.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cutstock.fixture.Books.book;
import static org.cutstock.fixture.Books.order;
import static org.cutstock.problem.Length.mm;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.check.PlanChecker;
import org.cutstock.check.Violation;
import org.cutstock.fixture.Books;
import org.cutstock.plan.Plan;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Schema;
import org.cutstock.schema.Stripes;
import org.junit.jupiter.api.Test;

class LayoutTest {
    private static final Set<Violation.Rule> ON_A_SCHEMA = Set.of(
            Violation.Rule.WIDTH,
            Violation.Rule.STRIPES,
            Violation.Rule.ARTICLES,
            Violation.Rule.CONVEYORS,
            Violation.Rule.TRIM,
            Violation.Rule.SCORES,
            Violation.Rule.SCORE_TYPES);

    @Property(tries = 150, seed = "71")
    void itAllowsExactlyTheStripesThatTheCheckerDoes(@ForAll long seed) {
        Problem problem = Books.randomWeek(seed);
        SchemaRules rules = new SchemaRules(problem.machine(), problem.articles());
        Random dice = new Random(seed);
        for (int trial = 0; trial < 30; trial++) {
            Roll roll = problem.rolls().get(dice.nextInt(problem.rolls().size()));
            Layout layout = rules.layout();
            List<Stripes> stripes = new ArrayList<>();
            boolean fits = true;
            for (int a = 0; a < problem.articles().size(); a++) {
                int count = Math.max(stripes.isEmpty() ? 1 : 0, dice.nextInt(5) - 2);
                if (count > 0) {
                    stripes.add(Stripes.of(problem.articles().get(a), count));
                    fits &= layout.roomFor(a, rules.usableWidth(roll)) >= count;
                    layout.push(a, count);
                }
            }

            List<Violation> violations = PlanChecker.check(
                    Plan.builder(problem).add(Schema.of(roll, stripes), 1).build());

            assertThat(fits && layout.runsOn(rules.usableWidth(roll)))
                    .as("%s: %s", stripes, violations)
                    .isEqualTo(violations.stream().map(Violation::rule).noneMatch(ON_A_SCHEMA::contains));
        }
    }

    @Test
    void aWalkReachesEachLayoutOnce() {
        Problem problem = book(order("a", 900, 500, 1), order("b", 600, 700, 1), order("c", 500, 900, 1))
                .build();
        SchemaRules rules = new SchemaRules(problem.machine(), problem.articles());
        LayoutWalk walk = new LayoutWalk(rules, new int[] {2, 0, 1}, a -> 9, mm(1500).toNanometres(), true);
        List<String> layouts = new ArrayList<>();

        while (walk.advance()) {
            Layout layout = walk.layout();
            layouts.add(IntStream.range(0, layout.size())
                    .mapToObj(
                            k -> problem.articles().get(layout.article(k)).id().repeat(layout.count(k)))
                    .collect(Collectors.joining()));
        }

        assertThat(layouts).containsExactlyInAnyOrder("a", "ab", "ac", "b", "bb", "bc", "c", "cc", "ccc");
    }
}
