package org.cutstock.navigator;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutstock.check.PlanChecker;
import org.cutstock.check.Violation;
import org.cutstock.check.Violation.Rule;
import org.cutstock.engine.model.Compilation;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Restrictions;
import org.cutstock.plan.Series;
import org.cutstock.problem.InvalidProblemException;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Schema;

/** All that the user has decided so far. A step changes a copy, and a state never changes the one that it holds. */
final class Choices {
    private final Problem problem;

    /** The frozen head and where orders may run, which no step here changes. */
    private final Restrictions given;

    /** The pinned series, numbered among themselves. */
    List<Series> pinned = List.of();

    /** The schemas that the programme may use. All others are fixed to zero. */
    final Set<Schema> open = new LinkedHashSet<>();

    /** Those that the user opened, which a drop leaves open even while they are not in use. */
    final Set<Schema> added = new LinkedHashSet<>();

    final Set<Schema> dropped = new LinkedHashSet<>();
    final Set<Schema> bannedSchemas = new LinkedHashSet<>();
    final Set<Roll> bannedRolls = new LinkedHashSet<>();

    /** Whether series that reach the minimum length are held to it, as those of a searched plan are. */
    boolean keepsMinimum;

    /** By article id, the pieces by which it may pass its upper bound all the same. */
    final Map<String, Double> acceptedScrap = new HashMap<>();

    /** The schemas whose series must reach the machine's minimum length. */
    final Set<Schema> runnable = new HashSet<>();

    Choices(Problem problem, Restrictions restrictions) {
        this.problem = problem;
        Restrictions matched = restrictions.matchedTo(problem);
        Restrictions.Builder others = matched.toBuilder();
        Plan.Builder pins = Plan.builder(problem);
        matched.pins().forEach(pin -> pins.add(pin.schema(), pin.repetitions()));
        pinned = pins.build().inRunningOrder().series();
        pinned.forEach(series -> others.unpin(series.schema()));
        bannedSchemas.addAll(matched.bannedSchemas());
        bannedSchemas.forEach(others::unban);
        bannedRolls.addAll(matched.bannedRolls());
        bannedRolls.forEach(others::unban);
        given = others.build();
    }

    Problem problem() {
        return problem;
    }

    Choices copy() {
        return matchedTo(problem());
    }

    /** A copy for another version of the problem, without the schemas and rolls that it cannot run. */
    Choices matchedTo(Problem problem) {
        if (!problem.equals(problem())) {
            compile(problem);
        }
        Choices copy = new Choices(problem, restrictions());
        copy.open.addAll(matched(open, problem));
        copy.added.addAll(matched(added, problem));
        copy.dropped.addAll(matched(dropped, problem));
        copy.runnable.addAll(matched(runnable, problem));
        copy.keepsMinimum = keepsMinimum;
        copy.acceptedScrap.putAll(acceptedScrap);
        return copy;
    }

    private Collection<Schema> matched(Set<Schema> schemas, Problem problem) {
        return problem.equals(problem())
                ? schemas
                : schemas.stream()
                        .flatMap(schema -> schema.matchedTo(problem).stream())
                        .filter(schema -> faultOf(schema, problem).isEmpty())
                        .toList();
    }

    /** Why the machine cannot run a schema, if it cannot. */
    static Optional<String> faultOf(Schema schema, Problem problem) {
        for (var stripes : schema.stripes()) {
            if (!problem.contains(stripes.article())) {
                return Optional.of("Article '" + stripes.article().id() + "' is not the problem's.");
            }
        }
        Set<Rule> layout = Set.of(
                Rule.ROLL,
                Rule.GRADE,
                Rule.WIDTH,
                Rule.STRIPES,
                Rule.ARTICLES,
                Rule.CONVEYORS,
                Rule.TRIM,
                Rule.SCORES,
                Rule.SCORE_TYPES,
                Rule.DAY,
                Rule.DATES);
        String faults = PlanChecker.check(Plan.builder(problem).add(schema, 1).build()).stream()
                .filter(violation -> layout.contains(violation.rule()))
                .map(Violation::message)
                .map(message -> message.replaceFirst("^Series 1", "It"))
                .collect(Collectors.joining(" "));
        return faults.isEmpty() ? Optional.empty() : Optional.of(faults);
    }

    Restrictions restrictions() {
        Restrictions.Builder all = given.toBuilder();
        pinned.forEach(series -> all.pin(series.schema(), series.repetitions()));
        bannedSchemas.forEach(all::ban);
        bannedRolls.forEach(all::ban);
        return all.build();
    }

    Compilation compile() {
        return compile(problem);
    }

    private Compilation compile(Problem version) {
        try {
            return new Compilation(version, restrictions());
        } catch (InvalidProblemException tooLarge) {
            throw tooLarge;
        } catch (IllegalArgumentException unfit) {
            throw new StepRefusedException(String.valueOf(unfit.getMessage()));
        }
    }

    boolean isPinned(Schema schema) {
        return pinned.stream().anyMatch(series -> series.schema().equals(schema));
    }

    void pinAlso(Series series) {
        pin(Stream.concat(pinned.stream(), Stream.of(series)));
        close(series.schema());
    }

    void unpin(Schema schema) {
        pin(pinned.stream().filter(series -> !series.schema().equals(schema)));
    }

    private void pin(Stream<Series> series) {
        Plan.Builder plan = Plan.builder(problem);
        series.forEach(each -> plan.add(each.schema(), each.repetitions()));
        pinned = plan.build().inRunningOrder().series();
    }

    void close(Schema schema) {
        open.remove(schema);
        added.remove(schema);
        runnable.remove(schema);
    }
}
