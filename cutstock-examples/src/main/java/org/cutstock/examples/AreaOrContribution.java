package org.cutstock.examples;

import static org.cutstock.problem.Length.mm;

import org.cutstock.plan.Contribution;
import org.cutstock.plan.Plan;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Article;
import org.cutstock.problem.Costs;
import org.cutstock.problem.Forecast;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.result.Result;

/** Plans one book for the least paper and for the most money. The two plans differ. */
public final class AreaOrContribution {
    private AreaOrContribution() {}

    public static void main(String[] args) {
        Article box = Article.builder("box")
                .size(mm(900), mm(1000))
                .quantity(4000)
                .price(0.80)
                .forecast(Forecast.of(1000, 0.80, 0.9))
                .holdingCost(0.05)
                .build();
        Problem byArea = Problem.builder()
                .machine(Machine.builder().conveyors(2).metresPerMinute(200).build())
                .roll(Roll.builder(mm(1850)).costPerSquareMetre(0.50).build())
                .roll(Roll.builder(mm(2000)).costPerSquareMetre(0.40).build())
                .costs(Costs.builder().crew(4).variableWagePerHour(30).build())
                .article(box)
                .build();
        Problem byMoney = byArea.toBuilder().objective(Objective.CONTRIBUTION).build();

        Plan thrifty = Planner.create().solve(byArea).plan();
        Result gainful = Planner.create().solve(byMoney);
        show("Least area", thrifty);
        show("Most contribution", gainful.plan());
        System.out.printf("One more box costs %.3f.%n", gainful.marginalCosts().get("box"));
    }

    private static void show(String title, Plan plan) {
        Contribution money = plan.totals().contribution().orElseThrow();
        System.out.printf(
                "%s: %.0f m2 of the %s roll, %d boxes for stock, contribution %.0f%n",
                title,
                plan.totals().consumedArea(),
                plan.rolls().get(0).roll(),
                plan.production("box").forStock(),
                money.total());
    }
}
