package org.cutstock.cli.screen;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutstock.navigator.Navigator;
import org.cutstock.plan.Comparison;
import org.cutstock.planner.Progress;
import org.cutstock.problem.Fault;

/** What the page is told of the desk. It is small: the draft and the plan are fetched only when their editions change. */
final class DeskView {
    private static final int STEPS_SHOWN = 30;

    private DeskView() {}

    static Map<String, Object> of(Desk.State state) {
        Work work = state.work();
        Map<String, Object> view = new HashMap<>();
        view.put("revision", state.revision());
        view.put("name", work.name());
        view.put("megabytes", Guard.MOST_MEGABYTES);
        view.put("draft", work.draftEdition().toString());
        view.put("faults", of(work.draft().faults()));
        view.put("warnings", work.warnings());
        view.put("stale", work.isStale());
        view.put("steps", steps(state.history()));
        work.navigator()
                .ifPresent(navigator -> view.put("plan", work.planEdition().toString()));
        work.navigator().flatMap(Navigator::notice).ifPresent(notice -> view.put("notice", notice));
        if (state.history().size() > 1) {
            view.put("undo", work.step());
        }
        state.undone().ifPresent(next -> view.put("redo", next.step()));
        state.search()
                .ifPresent(search ->
                        view.put("search", search.progress().map(DeskView::of).orElse(Map.of())));
        state.failure().ifPresent(failure -> view.put("failure", of(failure)));
        return view;
    }

    static Map<String, Object> of(Rejection rejection) {
        return Map.of("message", String.valueOf(rejection.getMessage()), "faults", of(rejection.faults()));
    }

    private static List<Map<String, String>> of(List<Fault> faults) {
        return faults.stream()
                .map(fault -> Map.of("place", fault.place(), "value", fault.value(), "message", fault.message()))
                .toList();
    }

    private static List<Map<String, Object>> steps(List<Work> history) {
        return history.stream()
                .takeWhile(work -> work.navigator().isPresent())
                .limit(STEPS_SHOWN)
                .map(DeskView::step)
                .toList();
    }

    private static Map<String, Object> step(Work work) {
        Map<String, Object> view = new HashMap<>();
        view.put("step", work.step());
        view.put("feasible", work.requireNavigator().isFeasible());
        work.change().ifPresent(change -> view.put("change", of(change)));
        return view;
    }

    private static Map<String, Object> of(Comparison change) {
        Map<String, Object> view = new HashMap<>();
        view.put("area", change.areaChange());
        view.put("series", change.seriesChange());
        view.put(
                "short",
                change.after().shortSeries().size()
                        - change.before().shortSeries().size());
        change.contributionChange().ifPresent(amount -> view.put("contribution", amount));
        return view;
    }

    private static Map<String, Object> of(Progress progress) {
        Map<String, Object> view = new HashMap<>();
        view.put("done", progress.fractionDone());
        view.put("seconds", progress.elapsed().toSeconds());
        if (progress.best().hasPlan()) {
            view.put("best", PlanView.standing(progress.best()));
        }
        return view;
    }
}
