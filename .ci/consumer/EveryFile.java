package example;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cutstock.io.json.PlanJson;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.io.orders.OrderColumn;
import org.cutstock.io.orders.OrderReader;
import org.cutstock.io.report.Report;
import org.cutstock.io.report.ReportFormat;
import org.cutstock.problem.Article;
import org.cutstock.problem.Problem;

/** Writes a plan in every format, and reads the orders again from the workbook and from each other kind of list. */
public final class EveryFile {
    private EveryFile() {}

    public static void main(String[] arguments) throws IOException {
        Problem problem = ProblemJson.read(Path.of("orders.json"));
        Report report = Report.of(PlanJson.read(Path.of("plan.json"), problem));
        for (ReportFormat format : ReportFormat.values()) {
            report.write(format, Path.of("report." + format.extension()));
        }
        OrderReader workbook = OrderReader.builder()
                .sheet("Articles")
                .column(OrderColumn.QUANTITY, "Ordered")
                .build();
        expect(problem, workbook.read(Path.of("report.xlsx")).articles());
        for (String list : List.of("orders.csv", "orders.xls", "orders.html")) {
            expect(problem, OrderReader.create().read(Path.of(list)).articles());
        }
    }

    private static void expect(Problem problem, List<Article> read) {
        if (!read.toString().equals(problem.articles().toString())) {
            throw new AssertionError("Read " + read + ", not " + problem.articles());
        }
    }
}
