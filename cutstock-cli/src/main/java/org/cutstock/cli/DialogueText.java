package org.cutstock.cli;

import java.io.PrintWriter;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cutstock.navigator.Navigator;
import org.cutstock.plan.Comparison;
import org.cutstock.plan.Contribution;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Objective;
import org.cutstock.report.TextReport;
import org.cutstock.schema.Schema;

/** All that the dialogue prints. Control characters in ids do not reach the screen. */
final class DialogueText {
    private static final String HELP = """
            yes                  follow the advice
            drop SERIES          drop a series, and solve again over the schemas that are left
            alternatives ARTICLE list other schemas for an article, the most promising first
            add NUMBER|SCHEMA    add one from that list, or your own: 2 x lid + tray on 2100
            pin SERIES           keep a series as it is; unpin SERIES lets it go
            pin SCHEMA for N     run a schema or a series for exactly N repetitions
            ban SERIES           keep a schema out from now on; allow SCHEMA lifts the ban
            ban roll WIDTH       keep a roll out; allow roll WIDTH lifts the ban
            rest                 search for the best plan around the pins and bans
            revise FILE          go on with a changed order book, such as one with a rush order
            undo                 take back the last step
            show                 list the series; report prints the whole report
            save FILE            write the plan: .json, .html, .xlsx, .csv or .txt
            quit                 end, as does the end of the input
            A SERIES is its number in the latest plan, or its schema written out.
            """;

    private final PrintWriter out;

    DialogueText(PrintWriter out) {
        this.out = out;
    }

    void line(String text) {
        print(text.replaceAll("[\\p{Cc}\\p{Cf}]", " ") + "\n");
    }

    private void print(String text) {
        out.print(text);
        out.flush();
    }

    void prompt() {
        print("\n> ");
    }

    void echo(String command) {
        prompt();
        line(command);
    }

    void help() {
        print(HELP);
    }

    void report(Navigator state) {
        if (state.isFeasible()) {
            print(TextReport.of(state.result()));
        } else {
            standing(state);
        }
    }

    /** The step, its cost, and what to do next. */
    void step(Navigator state) {
        line(state.step() + ".");
        state.notice().ifPresent(this::line);
        state.change().filter(change -> !change.before().equals(change.after())).ifPresent(this::change);
        standing(state);
    }

    private void change(Comparison change) {
        String money = money(
                change.after(),
                "%+.2f",
                change.costChange(),
                change.contributionChange().stream().boxed().findAny());
        line(String.format(
                Locale.ROOT, "Change: %+.2f m2, %+d series%s.", change.areaChange(), change.seriesChange(), money));
    }

    private static String money(Plan plan, String format, double cost, Optional<Double> contribution) {
        return plan.problem().objective() == Objective.COST
                ? String.format(Locale.ROOT, ", cost " + format, cost)
                : contribution
                        .map(amount -> String.format(Locale.ROOT, ", contribution " + format, amount))
                        .orElse("");
    }

    /** Everything about a state. */
    void state(Navigator state) {
        Plan plan = state.lastPlan();
        LengthUnit unit = plan.problem().unit();
        if (!state.isFeasible()) {
            line("The last plan:");
        }
        for (Series series : plan.series()) {
            line(String.format(
                    Locale.ROOT,
                    "%4d %10s %s  %s%s%s",
                    series.number(),
                    series.length()
                            .to(unit.forRuns())
                            .setScale(1, RoundingMode.DOWN)
                            .toPlainString(),
                    unit.forRuns().symbol(),
                    series.schema().toString(unit),
                    series.isShort() ? "  SHORT" : "",
                    state.isPinned(series) ? "  PINNED" : ""));
        }
        state.schemas().stream()
                .filter(schema -> plan.series().stream()
                        .noneMatch(series -> series.schema().equals(schema)))
                .forEach(schema -> line("Also open: " + schema.toString(unit)));
        state.bannedSchemas().forEach(schema -> line("Banned: " + schema.toString(unit)));
        state.bannedRolls().forEach(roll -> line("Banned: roll " + roll.toString(unit)));
        standing(state);
    }

    /** The headline figures or what is out of bounds, and the advice. */
    void standing(Navigator state) {
        if (state.isFeasible()) {
            Plan plan = state.lastPlan();
            line(String.format(
                    Locale.ROOT,
                    "Plan: %d series (%d short), %.2f m2, yield %.2f %%%s.",
                    plan.series().size(),
                    plan.shortSeries().size(),
                    plan.totals().consumedArea(),
                    100 * plan.totals().yield(),
                    money(
                            plan,
                            "%.2f",
                            plan.totals().cost(),
                            plan.totals().contribution().map(Contribution::total))));
        } else {
            line("Infeasible:");
            state.breaches().forEach(breach -> line("  " + breach.message()));
            state.result().obstacles().forEach(obstacle -> line("  " + obstacle.message()));
        }
        line("Advice: " + state.advice().message());
    }

    void alternatives(List<Schema> schemas, LengthUnit unit) {
        if (schemas.isEmpty()) {
            line("There is no other schema for it.");
        }
        for (int i = 0; i < schemas.size(); i++) {
            Schema schema = schemas.get(i);
            line(String.format(
                    Locale.ROOT,
                    "%4d  %s, waste width %s",
                    i + 1,
                    schema.toString(unit),
                    schema.wasteWidth().toString(unit)));
        }
    }
}
