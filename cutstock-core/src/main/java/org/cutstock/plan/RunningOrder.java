package org.cutstock.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cutstock.problem.Grade;
import org.cutstock.problem.Problem;
import org.cutstock.schema.Schema;

/**
 * Orders a plan from the inside out. It gathers blocks by mount, those by grade, those by flute, and sorts the last by day.
 *
 * <p>At each level most blocks lie within one group. The others are bridges from one group to another: the frozen head, and
 * chains that go on over a roll change. Bridges are joined end to end into trails, and a group is run where a trail
 * touches it, or else by itself. Bridges that met in the given plan are joined first, so no mount gains a roll change.
 */
final class RunningOrder {
    private static final Comparator<Block> URGENT_FIRST = Comparator.comparingDouble(block -> -block.urgency());
    private static final Comparator<Block> WIDE_FIRST =
            Comparator.comparing(block -> block.first().roll().width(), Comparator.reverseOrder());

    private final Function<Schema, Object> groupOf;
    private final Comparator<Block> withinGroup;
    private final Map<Object, List<Block>> groups = new LinkedHashMap<>();
    private final List<List<Block>> trails = new ArrayList<>();

    private RunningOrder(Function<Schema, Object> groupOf, Comparator<Block> withinGroup) {
        this.groupOf = groupOf;
        this.withinGroup = withinGroup;
    }

    /** Gives the series that follow the frozen ones. */
    static List<Series> after(int frozen, Plan plan) {
        Problem problem = plan.problem();
        Map<Optional<String>, Integer> ranks = new HashMap<>();
        problem.articles().forEach(article -> ranks.putIfAbsent(article.grade(), ranks.size()));
        problem.grades().forEach(grade -> ranks.putIfAbsent(Optional.of(grade.name()), ranks.size()));
        Comparator<Block> byGrade = URGENT_FIRST.thenComparing(
                block -> ranks.getOrDefault(block.first().grade(), ranks.size()));

        List<Block> blocks = chains(plan, frozen);
        blocks = new RunningOrder(schema -> Place.of(schema.mount()), URGENT_FIRST).gather(blocks);
        blocks = new RunningOrder(schema -> List.of(schema.day(), schema.grade()), WIDE_FIRST).gather(blocks);
        blocks = new RunningOrder(
                        schema -> List.of(
                                schema.day(),
                                schema.grade().flatMap(problem::grade).flatMap(Grade::flute)),
                        byGrade)
                .gather(blocks);
        List<Series> rest = blocks.stream()
                .sorted(Comparator.<Block, Boolean>comparing(block -> !block.frozen())
                        .thenComparing(Block::firstDay)
                        .thenComparing(Block::lastDay)
                        .thenComparing(byGrade))
                .flatMap(block -> block.series().stream())
                .skip(frozen)
                .toList();
        return problem.machine().keepTogether()
                ? rest
                : Neighbours.order(plan.series().subList(0, frozen), rest);
    }

    private static List<Block> chains(Plan plan, int frozen) {
        List<Series> series = plan.series();
        boolean keepTogether = plan.problem().machine().keepTogether();
        List<Block> chains = new ArrayList<>();
        int start = 0;
        for (int end = Math.max(1, frozen); end <= series.size(); end++) {
            if (end == series.size() || !keepTogether || !share(series.get(end - 1), series.get(end))) {
                Block chain = Block.of(series.subList(start, end), start < frozen);
                boolean oneMount = chain.series().stream().skip(1).noneMatch(Series::changesRoll);
                chains.add(oneMount && !chain.frozen() ? chain.urgentFirst() : chain);
                start = end;
            }
        }
        return chains;
    }

    private static boolean share(Series one, Series other) {
        return one.cuts().stream().anyMatch(cut -> other.schema().count(cut.article()) > 0);
    }

    private List<Block> gather(List<Block> blocks) {
        List<Block> open = List.of();
        for (Block block : blocks) {
            Object group = groupOf.apply(block.first());
            if (!open.isEmpty() && !end(open).equals(group)) {
                open = List.of();
            }
            if (!block.frozen()
                    && block.series().stream()
                            .allMatch(each -> groupOf.apply(each.schema()).equals(group))) {
                groups.computeIfAbsent(group, key -> new ArrayList<>()).add(block);
            } else {
                if (open.isEmpty() || !mayJoin(open, List.of(block))) {
                    open = new ArrayList<>();
                    trails.add(open);
                }
                open.add(block);
            }
        }
        joinTrails();
        groups.values().forEach(group -> group.sort(withinGroup));
        List<Block> gathered = new ArrayList<>();
        trails.forEach(trail -> gathered.add(withGroups(narrowing(trail))));
        groups.values().forEach(group -> gathered.add(Block.joining(group)));
        return gathered;
    }

    /** Joins trails that have an end in the same group, turning one round where it has to. */
    private void joinTrails() {
        Map<Object, List<List<Block>>> byEnd = new HashMap<>();
        for (List<Block> trail : trails) {
            for (boolean grown = true; grown; ) {
                grown = Stream.of(start(trail), end(trail))
                        .flatMap(group -> byEnd.getOrDefault(group, List.of()).stream())
                        .anyMatch(other -> !other.isEmpty() && absorb(trail, other));
            }
            Stream.of(start(trail), end(trail))
                    .forEach(group -> byEnd.computeIfAbsent(group, key -> new ArrayList<>())
                            .add(trail));
        }
        trails.removeIf(List::isEmpty);
    }

    private boolean absorb(List<Block> trail, List<Block> other) {
        for (List<Block> own : directions(trail)) {
            for (List<Block> theirs : directions(other)) {
                boolean after = mayJoin(theirs, own);
                if (after || mayJoin(own, theirs)) {
                    trail.clear();
                    trail.addAll(after ? theirs : own);
                    trail.addAll(after ? own : theirs);
                    other.clear();
                    return true;
                }
            }
        }
        return false;
    }

    /** Two anchored trails would close the day between them to every other block. */
    private boolean mayJoin(List<Block> before, List<Block> after) {
        return end(before).equals(start(after)) && !after.get(0).frozen() && !(isAnchored(before) && isAnchored(after));
    }

    private static boolean isAnchored(List<Block> trail) {
        return trail.stream().anyMatch(Block::isAnchored);
    }

    private static List<List<Block>> directions(List<Block> trail) {
        List<Block> backwards = new ArrayList<>();
        trail.forEach(block -> backwards.add(0, block.reversed()));
        return isAnchored(trail) ? List.of(List.copyOf(trail)) : List.of(List.copyOf(trail), backwards);
    }

    /** Turns a trail that stays in one grade so that it ends on the narrower roll. */
    private static List<Block> narrowing(List<Block> trail) {
        Schema first = trail.get(0).first();
        Schema last = trail.get(trail.size() - 1).last();
        boolean widens = first.grade().equals(last.grade())
                && first.roll().width().compareTo(last.roll().width()) < 0;
        return widens && !isAnchored(trail) ? directions(trail).get(1) : trail;
    }

    /** Runs each group that is left where this trail touches it. */
    private Block withGroups(List<Block> trail) {
        List<Block> blocks = new ArrayList<>(trail.get(0).frozen() ? List.of() : take(start(trail)));
        for (Block bridge : trail) {
            blocks.add(bridge);
            blocks.addAll(take(groupOf.apply(bridge.last())));
        }
        return Block.joining(blocks);
    }

    private List<Block> take(Object group) {
        return Objects.requireNonNullElse(groups.remove(group), List.of());
    }

    private Object start(List<Block> trail) {
        return groupOf.apply(trail.get(0).first());
    }

    private Object end(List<Block> trail) {
        return groupOf.apply(trail.get(trail.size() - 1).last());
    }
}
