package org.cutstock.navigator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cutstock.check.PlanChecker;
import org.cutstock.check.Violation;
import org.cutstock.check.Violation.Rule;
import org.cutstock.engine.model.Restrictions;
import org.cutstock.linear.Holds;
import org.cutstock.plan.Plan;
import org.cutstock.plan.Series;
import org.cutstock.problem.Article;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.schema.Schema;

/** All that the user has decided so far. A step changes a copy, and a state never changes the one that it holds. */
final class Choices {
    /** The pinned series, as a plan for the problem. */
    Plan pinned;

    /** The schemas that the programme may use. All others are fixed to zero. */
    final Set<Schema> open = new LinkedHashSet<>();

    /** Those that the user opened, which a drop leaves open even while they are not in use. */
    final Set<Schema> added = new LinkedHashSet<>();

    final Set<Schema> dropped = new LinkedHashSet<>();
    final Set<Schema> bannedSchemas = new LinkedHashSet<>();
    final Set<Roll> bannedRolls = new LinkedHashSet<>();

    /** Whether series that reach the minimum length are held to it, as those of a searched plan are. */
    boolean keepsMinimum;

    Holds holds = new Holds(Map.of(), Set.of());

    Choices(Problem problem) {
        pinned = Plan.builder(problem).build();
    }

    Problem problem() {
        return pinned.problem();
    }

    Choices copy() {
        return matchedTo(problem());
    }

    /** A copy for another version of the problem, without the schemas and rolls that it cannot run. */
    Choices matchedTo(Problem problem) {
        Choices copy = new Choices(problem);
        copy.pin(pinned.series());
        copy.open.addAll(matched(open, problem));
        copy.added.addAll(matched(added, problem));
        copy.dropped.addAll(matched(dropped, problem));
        copy.bannedSchemas.addAll(matched(bannedSchemas, problem));
        for (Roll ban : bannedRolls) {
            problem.rolls().stream()
                    .filter(roll ->
                            roll.width().equals(ban.width()) && roll.grade().equals(ban.grade()))
                    .forEach(copy.bannedRolls::add);
        }
        copy.keepsMinimum = keepsMinimum;
        Map<Article, Double> scrap = new HashMap<>();
        holds.acceptedScrap()
                .forEach((article, pieces) -> problem.article(article.id()).ifPresent(same -> scrap.put(same, pieces)));
        copy.holds = new Holds(scrap, Set.copyOf(matched(holds.runnable(), problem)));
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
            if (!problem.article(stripes.article().id()).equals(Optional.of(stripes.article()))) {
                return Optional.of("Article '" + stripes.article().id() + "' is not the problem's.");
            }
        }
        Set<Rule> layout = Set.of(Rule.ROLL, Rule.GRADE, Rule.WIDTH, Rule.STRIPES, Rule.ARTICLES, Rule.CONVEYORS);
        String faults = PlanChecker.check(Plan.builder(problem).add(schema, 1).build()).stream()
                .filter(violation -> layout.contains(violation.rule()))
                .map(Violation::message)
                .map(message -> message.replaceFirst("^Series 1", "It"))
                .collect(Collectors.joining(" "));
        return faults.isEmpty() ? Optional.empty() : Optional.of(faults);
    }

    Restrictions restrictions() {
        return new Restrictions(pinned, bannedSchemas, bannedRolls);
    }

    boolean isPinned(Schema schema) {
        return pinned.series().stream().anyMatch(series -> series.schema().equals(schema));
    }

    /** Replaces the pins. */
    void pin(List<Series> series) {
        try {
            pinned = Restrictions.of(problem(), series, Set.of(), Set.of()).pinned();
        } catch (IllegalArgumentException unfit) {
            throw new StepRefusedException(String.valueOf(unfit.getMessage()));
        }
    }

    void pinAlso(Series series) {
        List<Series> all = new ArrayList<>(pinned.series());
        all.add(series);
        pin(all);
        close(series.schema());
    }

    void unpin(Schema schema) {
        pin(pinned.series().stream()
                .filter(series -> !series.schema().equals(schema))
                .toList());
    }

    void close(Schema schema) {
        open.remove(schema);
        added.remove(schema);
        holds = new Holds(
                holds.acceptedScrap(),
                holds.runnable().stream().filter(open::contains).collect(Collectors.toSet()));
    }
}
