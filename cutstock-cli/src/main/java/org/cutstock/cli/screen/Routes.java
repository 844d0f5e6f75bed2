package org.cutstock.cli.screen;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.io.report.ReportFormat;
import org.cutstock.navigator.Navigator;
import org.cutstock.planner.Planner;
import org.cutstock.problem.Problem;

/** All that the page may ask for. A GET changes nothing, and a POST answers with the desk's new state. */
final class Routes implements HttpHandler {
    private final Map<String, Function<Request, Response>> routes = new HashMap<>();
    private final Desk desk;

    Routes(Desk desk, Planner planner) {
        this.desk = desk;
        Assets.page().forEach((path, file) -> routes.put("GET " + path, request -> file));

        routes.put("GET /api/state", request -> state());
        get("/api/draft", (work, request) -> Response.json(work.draft().keys()));
        get("/api/plan", (work, request) -> Response.json(new PlanView(work).whole()));
        get("/api/alternatives", (work, request) -> Response.json(new PlanView(work).alternatives(request)));

        change("/api/open", (work, request) -> new Upload(work, request).open(planner));
        change("/api/sample", (work, request) -> new Upload(work, "sample.json", Assets.sample()).open(planner));
        change("/api/step", (work, request) -> new Steering(work, request).step());
        post("/api/draft", request -> desk.edit(request.revision(), request.text("what"), draft(request)));
        post("/api/undo", request -> desk.undo(request.revision()));
        post("/api/redo", request -> desk.redo(request.revision()));
        post("/api/plan", request -> desk.begin(request.revision(), work -> Planning.afresh(work, planner, request)));
        post("/api/rest", request -> desk.begin(request.revision(), Planning::rest));
        post("/api/stop", request -> desk.state().search().ifPresent(Search::stop));

        get("/download/problem", (work, request) -> download(work, work.draft().requireProblem()));
        get(
                "/download/planned-problem",
                (work, request) -> download(work, work.requireNavigator().problem()));
        for (ReportFormat format : ReportFormat.values()) {
            get("/download/plan." + format.extension(), (work, request) -> download(work, format));
        }
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            answer(exchange).send(exchange);
        }
    }

    private Response answer(HttpExchange exchange) throws IOException {
        try {
            Request request = Guard.admit(exchange);
            Function<Request, Response> route = routes.get(
                    exchange.getRequestMethod() + " " + exchange.getRequestURI().getRawPath());
            if (route == null) {
                throw new Rejection(Rejection.NOT_FOUND, "There is no such page.");
            }
            return route.apply(request);
        } catch (RuntimeException | OutOfMemoryError e) {
            return Response.of(Failures.explain(e));
        }
    }

    private void get(String path, BiFunction<Work, Request, Response> view) {
        routes.put("GET " + path, request -> view.apply(desk.state().work(), request));
    }

    private void post(String path, Consumer<Request> action) {
        routes.put("POST " + path, request -> {
            action.accept(request);
            return state();
        });
    }

    private void change(String path, BiFunction<Work, Request, Work> step) {
        post(path, request -> desk.change(request.revision(), work -> step.apply(work, request)));
    }

    private Response state() {
        return Response.json(DeskView.of(desk.state()));
    }

    private static Draft draft(Request request) {
        return Json.read(request.body())
                .filter(Draft::fitsTables)
                .map(Draft::new)
                .orElseThrow(() -> new Rejection(Rejection.MALFORMED, "The draft is not laid out as a problem file."));
    }

    private static Response download(Work work, Problem problem) {
        return Response.download(
                fileName(work, "problem.json"), ReportFormat.JSON.mediaType(), out -> ProblemJson.write(problem, out));
    }

    private static Response download(Work work, ReportFormat format) {
        Navigator navigator = work.requireNavigator();
        if (!navigator.isFeasible()) {
            throw Rejection.refused("The last step left no plan to download. Follow the advice, or undo.");
        }
        return Response.download(
                fileName(work, "plan." + format.extension()),
                format.mediaType(),
                out -> new PlanView(work).report().write(format, out));
    }

    private static String fileName(Work work, String ending) {
        return work.name().isEmpty() ? ending : work.name() + "." + ending;
    }
}
