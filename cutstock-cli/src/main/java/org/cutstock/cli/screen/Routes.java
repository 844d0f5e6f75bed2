package org.cutstock.cli.screen;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cutstock.io.report.ReportFormat;
import org.cutstock.planner.Planner;

/** All that the page may ask for. A GET changes nothing, and a POST answers with the desk's new state. */
final class Routes implements HttpHandler {
    private final Map<String, Function<Request, Response>> routes = new HashMap<>();
    private final Desk desk;
    private final WarmUp warmUp;

    Routes(Desk desk, Planner planner, WarmUp warmUp) {
        this.desk = desk;
        this.warmUp = warmUp;
        Assets.page().forEach((path, file) -> routes.put("GET " + path, request -> file));

        routes.put("GET /api/state", request -> state());
        get("/api/draft", (work, request) -> Response.json(work.draft().keys()));
        post("/api/undo", request -> desk.undo(request.revision()));
        post("/api/redo", request -> desk.redo(request.revision()));
        files(planner);
        editing(planner);
        planning(planner);
        downloads();
    }

    private void files(Planner planner) {
        change("/api/open", (work, request) -> new Upload(work, request).open(planner));
        change("/api/sample", (work, request) -> sample(work, request).open(planner));
        // It changes nothing, but a GET cannot carry the file.
        routes.put(
                "POST /api/preview",
                request -> Response.json(new Upload(desk.state().work(), request).preview()));
    }

    private void editing(Planner planner) {
        amend("/api/draft", (work, request) -> work.edited(request.text("what"), draft(request)));
        change("/api/edit", Routes::edited);
        amend("/api/repair", (work, request) -> Repair.attempted(work, planner));
        change("/api/revise", (work, request) -> Repair.required(edited(work, request), planner));
    }

    private void planning(Planner planner) {
        post("/api/plan", request -> desk.begin(request.revision(), work -> Planning.afresh(work, planner, request)));
        post("/api/rest", request -> desk.begin(request.revision(), work -> Planning.rest(work, planner, request)));
        post("/api/stop", request -> desk.state().search().ifPresent(Search::stop));

        get("/api/week", (work, request) -> week(work));
        get("/api/places", (work, request) -> Response.json(new SteeringSteps(work, planner, request).alternatives()));
        get("/api/advice", (work, request) -> Response.json(new SteeringSteps(work, planner, request).advice()));
        change("/api/steer", (work, request) -> new SteeringSteps(work, planner, request).step());
        change("/api/ran", CarryOver::of);

        get("/api/plan", (work, request) -> Response.json(new NavigatorView(work, planner).whole()));
        get(
                "/api/alternatives",
                (work, request) -> Response.json(new NavigatorView(work, planner).alternatives(request)));
        change("/api/step", (work, request) -> new NavigatorSteps(work, planner, request).step());
    }

    private void downloads() {
        get(
                "/download/problem",
                (work, request) -> Downloads.problem(work, work.draft().requireProblem()));
        get(
                "/download/planned-problem",
                (work, request) -> Downloads.problem(work, work.requirePlanned().problem()));
        for (ReportFormat format : ReportFormat.values()) {
            get("/download/plan." + format.extension(), (work, request) -> Downloads.plan(work, format));
        }
        get("/run-sheet", Downloads::runSheet);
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

    private void amend(String path, BiFunction<Work, Request, Work> step) {
        post(path, request -> desk.amend(request.revision(), work -> step.apply(work, request)));
    }

    private static Upload sample(Work work, Request request) {
        return request.find("week").isPresent()
                ? new Upload(work, "sample week.json", Assets.read("week.json"))
                : new Upload(work, "sample.json", Assets.read("orders.json"));
    }

    private static Work edited(Work work, Request request) {
        return work.edited(request.text("what"), Edit.apply(request, work.draft()));
    }

    private Response week(Work work) {
        Response week = Response.json(new WeekView(work).whole());
        warmUp.offer(work);
        return week;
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
}
