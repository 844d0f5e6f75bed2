package org.cutstock.engine.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutstock.compiler.ProblemCompiler;
import org.cutstock.problem.Article;
import org.cutstock.problem.Problem;
import org.cutstock.problem.Roll;
import org.cutstock.rules.SchemaRules;
import org.cutstock.rules.Slot;
import org.cutstock.schema.Mount;

/** Splits what is left of a problem into models that share no article and no row. */
final class Partition {
    /** A slot less the articles and mounts that are of no use, the mounts from narrow to wide. */
    private record OpenSlot(Slot slot, List<Mount> mounts) {}

    private final Problem problem;
    private final ProblemCompiler compiler;
    private final FixedSeries fixed;
    private final SchemaRules rules;
    private final Map<Article, Integer> numbers = new HashMap<>();
    private final Map<Optional<String>, List<Roll>> rolls = new HashMap<>();

    private Partition(ProblemCompiler compiler, FixedSeries fixed) {
        this.compiler = compiler;
        this.fixed = fixed;
        problem = fixed.plan().problem();
        rules = new SchemaRules(problem.machine(), problem.articles());
        problem.articles().forEach(article -> numbers.put(article, numbers.size()));
    }

    /** The models, in the order of their first articles. An article that may run nowhere is in none. */
    static List<Model> of(ProblemCompiler compiler, FixedSeries fixed) {
        return new Partition(compiler, fixed).models();
    }

    private List<Model> models() {
        List<OpenSlot> slots = Slot.allOf(problem).stream()
                .filter(slot -> !fixed.hasPassed(slot.day()))
                .map(this::open)
                .filter(open -> !open.mounts().isEmpty())
                .toList();
        int articles = numbers.size();
        DisjointSets linked = new DisjointSets(articles + compiler.capacities().size());
        BitSet placed = new BitSet();
        // Where orders stay together, a day's end and the place after the fixed series are there for one chain only.
        boolean oneOrder = problem.machine().keepTogether()
                && (problem.calendar().size() > 1
                        || !fixed.restrictions().frozen().isEmpty()
                        || !fixed.restrictions().pins().isEmpty());
        for (int a = 1; oneOrder && a < articles; a++) {
            linked.join(0, a);
        }
        for (OpenSlot open : slots) {
            int first = number(open.slot().articles().get(0));
            for (Article article : open.slot().articles()) {
                linked.join(first, number(article));
                placed.set(number(article));
            }
            for (Mount mount : compiler.capacities().isEmpty() ? List.<Mount>of() : open.mounts()) {
                compiler.draws(mount).forEach(draw -> linked.join(first, articles + draw.row()));
            }
        }
        Map<Integer, List<Article>> parts = new LinkedHashMap<>();
        placed.stream()
                .forEach(a -> parts.computeIfAbsent(linked.find(a), key -> new ArrayList<>())
                        .add(problem.articles().get(a)));
        Map<Integer, ModelBuilder> builders = new LinkedHashMap<>();
        parts.forEach((part, members) -> builders.put(part, new ModelBuilder(compiler, fixed, members)));
        for (OpenSlot open : slots) {
            requireNonNull(builders.get(
                            linked.find(number(open.slot().articles().get(0)))))
                    .add(open.slot(), open.mounts());
        }
        return builders.values().stream().map(ModelBuilder::build).toList();
    }

    private int number(Article article) {
        return requireNonNull(numbers.get(article));
    }

    private OpenSlot open(Slot slot) {
        List<Mount> widestFirst = rolls.computeIfAbsent(slot.grade(), problem::rollsForGrade).stream()
                .map(roll -> Mount.of(slot.day(), slot.grade(), roll))
                .toList();
        List<Article> articles = slot.articles().stream()
                .filter(article -> widestFirst.stream().anyMatch(mount -> admits(mount, article)))
                .toList();
        List<Mount> mounts = new ArrayList<>(widestFirst);
        mounts.removeIf(mount -> articles.stream().noneMatch(article -> admits(mount, article)));
        Collections.reverse(mounts);
        return new OpenSlot(new Slot(slot.day(), slot.grade(), articles), mounts);
    }

    private boolean admits(Mount mount, Article article) {
        return rules.mostStripes(number(article), rules.usableWidth(mount.roll())) > 0
                && fixed.restrictions().allows(article, mount);
    }
}
