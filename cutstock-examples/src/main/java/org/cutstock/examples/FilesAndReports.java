package org.cutstock.examples;

import java.io.IOException;
import java.nio.file.Path;
import org.cutstock.check.PlanChecker;
import org.cutstock.io.json.PlanJson;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.io.orders.OrderList;
import org.cutstock.io.orders.OrderReader;
import org.cutstock.io.report.Report;
import org.cutstock.io.report.ReportFormat;
import org.cutstock.plan.Plan;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Problem;
import org.cutstock.result.Result;

/** Plans an order list. The arguments are the list, the plant's problem file and a folder for the results. */
public final class FilesAndReports {
    private FilesAndReports() {}

    public static void main(String[] args) throws IOException {
        Path list = Path.of(args[0]);
        Path plant = Path.of(args[1]);
        Path folder = Path.of(args[2]);

        OrderList orders = OrderReader.create().read(list);
        Problem problem =
                ProblemJson.read(plant).toBuilder().articles(orders.articles()).build();
        Result result = Planner.builder().workLimit(100).build().solve(problem);
        PlanJson.write(result, folder.resolve("plan.json"));
        Report.of(result).withWarnings(orders.warnings()).write(ReportFormat.HTML, folder.resolve("plan.html"));

        Plan saved = PlanJson.read(folder.resolve("plan.json"), problem).plan();
        System.out.println(saved.production().size() + " orders planned, violations: " + PlanChecker.check(saved));
    }
}
