package org.cutstock.examples;

import static org.cutstock.problem.Length.metres;
import static org.cutstock.problem.Length.mm;

import java.util.List;
import org.cutstock.navigator.Navigator;
import org.cutstock.plan.Plan;
import org.cutstock.planner.Method;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Article;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;

/** Gets rid of a short series by following the navigator's advice. */
public final class Navigation {
    private Navigation() {}

    public static void main(String[] args) {
        Problem problem = Problem.builder()
                .machine(Machine.builder()
                        .conveyors(2)
                        .minSeriesLength(metres(80))
                        .build())
                .rolls(mm(2000), mm(1500))
                .article(Article.builder("box")
                        .size(mm(1300), mm(1000))
                        .quantity(1000)
                        .build())
                .article(Article.builder("lid")
                        .size(mm(700), mm(1000))
                        .quantity(1100)
                        .build())
                .build();

        Navigator start = Navigator.start(Planner.builder().method(Method.LP).build(), problem);
        Navigator dropped = start.drop(start.advice().schema().orElseThrow());
        Navigator added = dropped.add(dropped.advice().schema().orElseThrow());
        Navigator searched = added.planRest();

        for (Navigator state : List.of(start, dropped, added, searched)) {
            Plan plan = state.lastPlan();
            if (state.isFeasible()) {
                System.out.printf(
                        "%s: %.0f m2, %d short%n",
                        state.step(),
                        plan.totals().consumedArea(),
                        plan.shortSeries().size());
            }
            state.breaches().forEach(breach -> System.out.println(state.step() + ": " + breach.message()));
        }
    }
}
