package org.cutstock.cli.screen;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.cutstock.plan.Cut;
import org.cutstock.plan.DayUse;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Production;
import org.cutstock.plan.Restrictions;
import org.cutstock.plan.Series;
import org.cutstock.plan.Totals;
import org.cutstock.problem.Article;
import org.cutstock.problem.Grade;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Schema;

/** What the page is told of the plan: its days, runs and orders, and what the planner has decided. */
final class WeekView {
    private static final double SECONDS_IN_HOUR = 3600;

    private final Planned planned;
    private final Plan plan;
    private final Problem problem;
    private final LengthUnit unit;
    private final Restrictions decided;

    WeekView(Work work) {
        planned = work.requirePlanned();
        plan = planned.plan();
        problem = plan.problem();
        unit = problem.unit();
        decided = planned.restrictions();
    }

    Map<String, Object> whole() {
        Map<String, Object> view = new HashMap<>();
        view.put("unit", unit.symbol());
        view.put("runUnit", unit.forRuns().symbol());
        view.put("inMoney", problem.objective().isInMoney());
        view.put("standing", Planned.standing(planned.result()));
        view.put("costs", plan.totals().costs());
        view.put("breaches", planned.breaches());
        view.put("notes", planned.result().notes());
        view.put("frozen", decided.frozen().size());
        view.put("days", days());
        view.put("runs", plan.series().stream().map(this::run).toList());
        view.put("orders", plan.production().stream().map(this::order).toList());
        view.put("widths", widths());
        view.put("attention", Attention.of(plan));
        view.put("decisions", decisions());
        return view;
    }

    /** A plan without days is shown as one day without a date. */
    private List<Map<String, Object>> days() {
        List<DayUse> days = plan.days();
        if (!days.isEmpty()) {
            return days.stream().map(WeekView::day).toList();
        }
        Totals totals = plan.totals();
        Map<String, Object> view = figures(
                "All runs", plan.series(), totals.consumedArea(), totals.waste().total(), totals.cost());
        totals.hours().ifPresent(hours -> view.put("hours", hours));
        problem.machine().availableHours().ifPresent(hours -> view.put("available", hours));
        return List.of(view);
    }

    private static Map<String, Object> day(DayUse day) {
        Map<String, Object> view =
                figures(Words.of(day.date()), day.series(), day.consumedArea(), day.wasteArea(), day.cost());
        view.put("date", day.date().toString());
        view.put("hours", day.hours());
        day.availableHours().ifPresent(hours -> view.put("available", hours));
        return view;
    }

    private static Map<String, Object> figures(String name, List<Series> runs, double area, double waste, double cost) {
        return new HashMap<>(Map.of("name", name, "runs", indices(runs), "area", area, "waste", waste, "cost", cost));
    }

    private static List<Integer> indices(List<Series> runs) {
        return runs.stream().map(run -> run.number() - 1).toList();
    }

    private Map<String, Object> run(Series run) {
        Schema schema = run.schema();
        Optional<Grade> grade = schema.grade().flatMap(problem::grade);
        Map<String, Object> view = new HashMap<>();
        view.put("grade", schema.grade().orElse(""));
        view.put("flute", grade.flatMap(Grade::flute).orElse(""));
        view.put("width", size(schema.roll().width()));
        view.put("trim", size(schema.wasteWidth()));
        view.put("length", run.length().to(unit.forRuns()).doubleValue());
        view.put("cost", run.cost());
        run.start().ifPresent(time -> view.put("start", hours(time)));
        run.end().ifPresent(time -> view.put("end", hours(time)));
        view.put("cuts", run.cuts().stream().map(cut -> cut(cut, run)).toList());
        flag(view, "short", run.isShort());
        flag(view, "muchTrim", Attention.hasMuchTrim(run));
        flag(view, "changed", planned.recut().contains(run.number()));
        flag(view, "pinned", isPinned(run));
        return view;
    }

    private boolean isPinned(Series run) {
        return decided.pins().stream().anyMatch(pin -> pin.matches(run));
    }

    private Map<String, Object> cut(Cut cut, Series run) {
        List<Series> all = plan.production(cut.article().id()).series();
        Map<String, Object> view = new HashMap<>();
        view.put("order", cut.article().id());
        view.put("outs", cut.lateralCount());
        view.put("sheets", cut.pieces());
        view.put("conveyor", cut.conveyor());
        flag(view, "upgraded", cut.isUpgraded());
        flag(view, "late", cut.daysLate() > 0);
        flag(view, "ends", all.get(all.size() - 1).number() == run.number());
        return view;
    }

    private Map<String, Object> order(Production made) {
        Article order = made.article();
        Map<String, Object> view = new HashMap<>();
        view.put("id", order.id());
        view.put("width", size(order.width()));
        view.put("length", size(order.length()));
        view.put("scores", order.scores().stream().map(this::size).toList());
        view.put("quantity", order.quantity());
        view.put("made", made.produced());
        view.put("runs", indices(made.series()));
        view.put(
                "grades",
                problem.gradesFor(order).stream().flatMap(Optional::stream).toList());
        view.put("short", made.shortfall());
        view.put("late", made.daysLate());
        view.put("early", made.daysEarly());
        flag(view, "urgent", order.urgent());
        return view;
    }

    private List<Map<String, String>> widths() {
        return problem.rolls().stream()
                .map(Roll::width)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .map(width -> Map.of("key", Long.toString(width.toNanometres()), "text", width.toString(unit)))
                .toList();
    }

    /** {@return each restriction in words, with the step that lifts it} */
    private List<Map<String, Object>> decisions() {
        List<Map<String, Object>> all = new ArrayList<>();
        BiConsumer<String, Map<String, Object>> add = (text, lift) -> all.add(Map.of("text", text, "lift", lift));
        if (!decided.frozen().isEmpty()) {
            add.accept("Frozen: " + Words.runs(1, decided.frozen().size()), Map.of("do", "freeze", "runs", 0));
        }
        plan.series().stream()
                .filter(this::isPinned)
                .forEach(run ->
                        add.accept("Pinned: run " + run.number(), Map.of("do", "unpin", "run", run.number() - 1)));
        decided.confinements()
                .forEach((id, place) ->
                        add.accept(id + " stays on " + Words.of(place, unit), Map.of("do", "release", "order", id)));
        decided.bars()
                .forEach((id, places) -> places.forEach(place ->
                        add.accept(id + " stays off " + Words.of(place, unit), Map.of("do", "release", "order", id))));
        int ban = 0;
        for (Schema schema : decided.bannedSchemas()) {
            add.accept("Banned: " + Words.of(schema, unit), Map.of("do", "allow", "ban", ban++));
        }
        ban = 0;
        for (Roll roll : decided.bannedRolls()) {
            add.accept("Banned: the roll of " + roll.toString(unit), Map.of("do", "allow-roll", "ban", ban++));
        }
        return all;
    }

    private double size(Length length) {
        return length.to(unit).doubleValue();
    }

    private static double hours(Duration time) {
        return (double) time.toSeconds() / SECONDS_IN_HOUR;
    }

    /** Most flags are off on most runs, and a week has a thousand of them. */
    private static void flag(Map<String, Object> view, String name, boolean on) {
        if (on) {
            view.put(name, true);
        }
    }
}
