package org.cutstock.cli.screen;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
        view.put("name", work.origin().name());
        view.put("megabytes", Guard.MOST_MEGABYTES);
        view.put("draft", work.draft().edition().toString());
        view.put("faults", of(work.draft().faults()));
        view.put("doubts", of(work.draft().problem().map(Doubts::of).orElse(List.of())));
        view.put("warnings", work.origin().warnings());
        view.put("stale", work.isStale());
        view.put("steps", steps(state.history()));
        state.place().ifPresent(folder -> view.put("workspace", folder));
        work.planned().ifPresent(planned -> view.put("plan", planned.edition().toString()));
        work.step().notice().ifPresent(notice -> view.put("notice", notice));
        if (state.history().size() > 1) {
            view.put("undo", work.step().what());
        }
        state.undone().ifPresent(next -> view.put("redo", next.step().what()));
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
                .takeWhile(work -> work.planned().isPresent())
                .limit(STEPS_SHOWN)
                .map(DeskView::step)
                .toList();
    }

    private static Map<String, Object> step(Work work) {
        Map<String, Object> view = new HashMap<>();
        view.put("step", work.step().what());
        view.put("feasible", work.requirePlanned().isFeasible());
        view.putAll(work.step().effect());
        return view;
    }

    private static Map<String, Object> of(Progress progress) {
        Map<String, Object> view = new HashMap<>();
        view.put("done", progress.fractionDone());
        view.put("seconds", progress.elapsed().toSeconds());
        if (progress.best().hasPlan()) {
            view.put("best", Planned.standing(progress.best()));
        }
        return view;
    }
}
