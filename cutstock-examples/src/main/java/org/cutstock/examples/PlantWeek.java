package org.cutstock.examples;

import java.io.IOException;
import java.nio.file.Path;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.plan.DayUse;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Upgrade;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;

/** Plans a week, and prints what the plan says of itself. Give it {@code samples/week.json}. */
public final class PlantWeek {
    private PlantWeek() {}

    public static void main(String[] args) throws IOException {
        Problem week = ProblemJson.read(Path.of(args[0]));
        Result result = Planner.builder().workLimit(500).build().solve(week);
        System.out.println(result.summary());

        Plan plan = result.plan();
        plan.totals().costs().forEach((cause, cost) -> System.out.printf("Cost of %s: %.0f%n", cause, cost));
        for (DayUse day : plan.days()) {
            System.out.printf(
                    "%s: %d series in %.1f h%n", day.date(), day.series().size(), day.hours());
        }
        for (Upgrade upgrade : plan.upgrades()) {
            System.out.printf(
                    "%s runs in %s for %.0f more%n", upgrade.article().id(), upgrade.grade(), upgrade.extraCost());
        }
        plan.papers().forEach(paper -> System.out.println("Fetch " + paper));
    }
}
