package org.cutstock.examples;

import static org.cutstock.problem.Length.mm;

import java.util.List;
import java.util.Map;
import org.cutstock.check.PlanChecker;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Rounding;
import org.cutstock.problem.Article;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Problem;
import org.cutstock.schema.Schema;
import org.cutstock.schema.SchemaGenerator;
import org.cutstock.schema.Stripes;

/** Generates schemas, and rounds a solver's answer over them. It needs only cutstock-core. */
public final class ListSchemas {
    private ListSchemas() {}

    public static void main(String[] args) {
        Article box =
                Article.builder("box").size(mm(1100), mm(1500)).quantity(100).build();
        Article lid =
                Article.builder("lid").size(mm(450), mm(700)).quantity(400).build();
        Problem problem = Problem.builder()
                .machine(Machine.builder().conveyors(2).build())
                .rolls(mm(2000), mm(1600))
                .articles(List.of(box, lid))
                .build();

        for (Schema schema : SchemaGenerator.maximal(problem)) {
            System.out.println(schema + " wastes " + schema.wasteWidth());
        }

        Schema chosen = Schema.of(problem.rolls().get(0), Stripes.of(box, 1), Stripes.of(lid, 2));
        Plan plan = Rounding.roundUp(problem, Map.of(chosen, 99.5));
        System.out.println(plan.series() + ", violations: " + PlanChecker.check(plan));
    }
}
