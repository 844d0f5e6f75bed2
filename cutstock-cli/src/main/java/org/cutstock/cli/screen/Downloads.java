package org.cutstock.cli.screen;

import org.cutstock.io.json.ProblemJson;
import org.cutstock.io.report.Report;
import org.cutstock.io.report.ReportFormat;
import org.cutstock.problem.Problem;

/** The files that leave the screen. */
final class Downloads {
    private Downloads() {}

    static Response problem(Work work, Problem problem) {
        return Response.download(
                fileName(work, "problem.json"), ReportFormat.JSON.mediaType(), out -> ProblemJson.write(problem, out));
    }

    static Response plan(Work work, ReportFormat format) {
        Report report = report(work);
        return Response.download(
                fileName(work, "plan." + format.extension()), format.mediaType(), out -> report.write(format, out));
    }

    static Response runSheet(Work work, Request request) {
        Report whole = report(work);
        try {
            Report report = request.date("day").map(whole::withDay).orElse(whole);
            return Response.document(out -> report.write(ReportFormat.RUN_SHEET, out));
        } catch (IllegalArgumentException noSuchDay) {
            throw Rejection.refused(Json.text(noSuchDay.getMessage()));
        }
    }

    private static Report report(Work work) {
        Planned planned = work.requirePlanned();
        if (!planned.isFeasible()) {
            throw Rejection.refused("The last step left no plan to download. Follow the advice, or undo.");
        }
        return planned.report(work.origin());
    }

    private static String fileName(Work work, String ending) {
        String name = work.origin().name();
        return name.isEmpty() ? ending : name + "." + ending;
    }
}
