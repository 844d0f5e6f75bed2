package org.cutstock.cli;

import static java.util.Optional.ofNullable;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cutstock.io.json.ProblemJson;
import org.cutstock.io.orders.OrderList;
import org.cutstock.problem.Costs;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import org.cutstock.problem.Machine;
import org.cutstock.problem.Objective;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.jspecify.annotations.Nullable;

/** Lays the machine file over a problem, and the flags over both. */
final class PlantOverlay {
    private static final Length SHORTEST_LIKELY = Length.metres(1);

    private final PlantOptions flags;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Optional<Problem> file;
    private final Optional<LengthUnit> unit;

    PlantOverlay(PlantOptions flags) {
        this.flags = flags;
        file = ofNullable(flags.machineFile)
                .map(path -> Source.read(
                        path,
                        in -> ProblemJson.read(
                                in,
                                (problem, machine, own) -> applyFlags(
                                        problem.articles(List.of()),
                                        machine,
                                        ofNullable(flags.unit).orElse(own)))));
        unit = ofNullable(flags.unit).or(() -> file.map(Problem::unit));
    }

    /** {@return the unit of bare numbers in an order list and its flags} */
    LengthUnit unit() {
        return unit.orElse(LengthUnit.MILLIMETRE);
    }

    /** {@return the machine of the file and the flags, which is checked only once it is part of a problem} */
    Machine machine() {
        return amend(Problem.builder(), Machine.builder(), unit()).build();
    }

    /** {@return what is valid in the flags that have been applied, but may not be what was meant} */
    List<String> warnings() {
        return List.copyOf(warnings);
    }

    Problem with(OrderList orders) {
        if (file.map(plant -> plant.rolls().isEmpty()).orElse(flags.rolls == null || flags.conveyors == null)) {
            throw Refusal.badInput(
                    "An order list needs a machine and rolls. Give --machine FILE, or flags such as --rolls 2150,2100 --conveyors 2.");
        }
        Problem.Builder problem = Problem.builder().unit(orders.unit()).articles(orders.articles());
        Machine machine = amend(problem, Machine.builder(), unit()).build();
        return priced(problem.machine(machine).build());
    }

    Problem read(InputStream problemFile) throws IOException {
        return priced(ProblemJson.read(problemFile, this::amend));
    }

    // These flags change a part of the costs, which an amendment cannot read.
    private Problem priced(Problem problem) {
        Costs.Builder costs = problem.costs().toBuilder();
        ofNullable(flags.earlyCost).ifPresent(costs::earlyPerSquareMetreDay);
        ofNullable(flags.lateCost).ifPresent(costs::latePerSquareMetreDay);
        return costs.build().equals(problem.costs())
                ? problem
                : problem.toBuilder().costs(costs.build()).build();
    }

    private Machine.Builder amend(Problem.Builder problem, Machine.Builder machine, LengthUnit own) {
        unit.ifPresent(problem::unit);
        file.filter(plant -> !plant.rolls().isEmpty()).ifPresent(plant -> problem.rolls(plant.rolls()));
        file.map(Problem::papers).filter(papers -> !papers.isEmpty()).ifPresent(problem::papers);
        file.map(Problem::grades).filter(grades -> !grades.isEmpty()).ifPresent(problem::grades);
        file.map(Problem::costs).filter(costs -> !costs.equals(Costs.NONE)).ifPresent(problem::costs);
        file.map(Problem::objective)
                .filter(objective -> objective != Objective.AREA)
                .ifPresent(problem::objective);
        return applyFlags(
                problem, file.map(plant -> plant.machine().toBuilder()).orElse(machine), unit.orElse(own));
    }

    private Machine.Builder applyFlags(Problem.Builder problem, Machine.Builder machine, LengthUnit bare) {
        ofNullable(flags.rolls)
                .ifPresent(widths -> problem.rolls(widths.stream()
                        .map(width -> Roll.of(Values.length("--rolls", width, bare)))
                        .toList()));
        ofNullable(flags.overrun).ifPresent(share -> problem.overrun(article -> share));
        ofNullable(flags.objective).ifPresent(problem::objective);
        ofNullable(flags.conveyors).ifPresent(machine::conveyors);
        ofNullable(flags.maxStripes).ifPresent(machine::maxStripes);
        ofNullable(flags.maxArticles).ifPresent(machine::maxArticlesPerSchema);
        length("--edge-trim", flags.edgeTrim, bare).ifPresent(machine::edgeTrim);
        lengthOfRoll("--min-series", flags.minSeries, bare).ifPresent(machine::minSeriesLength);
        lengthOfRoll("--setup-waste", flags.setupWaste, bare).ifPresent(machine::setupWaste);
        lengthOfRoll("--roll-change-waste", flags.rollChangeWaste, bare).ifPresent(machine::rollChangeWaste);
        length("--max-trim", flags.maxTrim, bare).ifPresent(machine::maxTrim);
        ofNullable(flags.maxScores).ifPresent(machine::maxScores);
        ofNullable(flags.scoresApart)
                .ifPresent(pairs -> machine.scoreTypesApart(
                        pairs.stream().map(PlantOverlay::pair).toList()));
        ofNullable(flags.keepTogether).ifPresent(machine::keepTogether);
        ofNullable(flags.speed).ifPresent(machine::metresPerMinute);
        ofNullable(flags.setupMinutes).ifPresent(machine::setupMinutes);
        ofNullable(flags.rollChangeMinutes).ifPresent(machine::rollChangeMinutes);
        ofNullable(flags.days).ifPresent(machine::days);
        return machine;
    }

    private static List<String> pair(String text) {
        List<String> types =
                Arrays.stream(text.split(":", -1)).map(String::strip).toList();
        if (types.size() != 2 || types.contains("")) {
            throw Refusal.badInput("--scores-apart: '" + text + "' is not a pair of score types. Write it like X:N.");
        }
        return types;
    }

    private static Optional<Length> length(String flag, @Nullable String text, LengthUnit bare) {
        return ofNullable(text).map(given -> Values.length(flag, given, bare));
    }

    private Optional<Length> lengthOfRoll(String flag, @Nullable String text, LengthUnit bare) {
        Optional<Length> length = length(flag, text, bare);
        if (text != null && text.matches("[0-9.]+") && bare != bare.forRuns()) {
            length.filter(given -> given.isPositive() && given.compareTo(SHORTEST_LIKELY) < 0)
                    .ifPresent(given -> warnings.add(flag + " is only " + given.toString(bare) + ". If you mean " + text
                            + " " + bare.forRuns().symbol() + ", write " + text
                            + bare.forRuns().symbol() + "."));
        }
        return length;
    }
}
