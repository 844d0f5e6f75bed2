package org.cutstock.engine.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.Compilation;
import org.cutstock.engine.model.IndexedSeries;
import org.cutstock.engine.model.IndexedSlot;
import org.cutstock.engine.model.Model;
import org.cutstock.engine.model.Translation;
import org.cutstock.plan.Cut;
import org.cutstock.plan.Pin;
import org.cutstock.plan.Series;
import org.cutstock.problem.Grade;
import org.cutstock.problem.Problem;

/** What the running order of a model's chains is bound by: the frozen head, the pins and the flutes. Immutable. */
public final class Commitments {
    /** For a model whose orders need not stay together. Its fixed series are no concern of its chains. */
    public static final Commitments NONE = new Commitments();

    /** The mount on which the head ends, if the model has it. */
    final int headMount;

    /** The articles of the head's last series. If any more is made of them, it must be in the very next one. */
    final int[] running;

    /** Whether the head's last series has two conveyors cutting one length. */
    final boolean splitsALength;

    /** Whether coming back to the head's mount would cost or take anything. */
    final boolean chargesChanges;

    final List<IndexedSeries> pins = new ArrayList<>();

    private final Map<String, String> flutes = new HashMap<>();
    private final int[] conveyors;
    private final BitSet closed = new BitSet();
    private final BitSet pinned = new BitSet();

    private Commitments() {
        headMount = Model.NONE;
        running = new int[0];
        conveyors = running;
        splitsALength = false;
        chargesChanges = false;
    }

    private Commitments(Compilation compilation, int part) {
        Model model = compilation.models().get(part);
        Translation translation = compilation.translation(part);
        Problem problem = compilation.problem();
        for (Grade grade : problem.grades()) {
            grade.flute().ifPresent(flute -> flutes.put(grade.name(), flute));
        }
        List<Series> head = compilation.fixed().restrictions().frozen();
        List<Cut> last = head.isEmpty() ? List.of() : head.get(head.size() - 1).cuts();
        head.stream()
                .flatMap(series -> series.cuts().stream())
                .mapToInt(cut -> translation.article(cut.article().id()))
                .filter(a -> a != Model.NONE)
                .forEach(closed::set);
        running = last.stream()
                .mapToInt(cut -> translation.article(cut.article().id()))
                .filter(a -> a != Model.NONE)
                .toArray();
        conveyors = new int[running.length];
        for (Cut cut : last) {
            for (int k = 0; k < running.length; k++) {
                if (running[k] == translation.article(cut.article().id())) {
                    conveyors[k] = cut.conveyor();
                    closed.clear(running[k]);
                }
            }
        }
        splitsALength = last.stream().map(Cut::conveyor).distinct().count()
                > last.stream().map(cut -> cut.article().length()).distinct().count();
        int found = Model.NONE;
        for (int m = 0; !head.isEmpty() && m < model.mounts.length; m++) {
            found = model.mounts[m].mount.equals(
                            head.get(head.size() - 1).schema().mount())
                    ? m
                    : found;
        }
        headMount = found;
        chargesChanges = problem.machine().rollChangeWaste().toNanometres() > 0
                || problem.machine().rollChangeMinutes() > 0;
        for (Pin pin : compilation.fixed().restrictions().pins()) {
            Column column = translation.column(pin.schema()).orElseThrow();
            pins.add(new IndexedSeries(column, pin.repetitions()));
            for (int a : column.articles) {
                pinned.set(a);
            }
        }
        refuseClosedStacks(model);
        refuseStrandedOrders(model);
    }

    private void refuseClosedStacks(Model model) {
        for (int a = closed.nextSetBit(0); a >= 0; a = closed.nextSetBit(a + 1)) {
            if (pinned.get(a) || model.articles[a].demand > 0) {
                throw new IllegalArgumentException(
                        "The frozen series close the stack of article '"
                                + model.articles[a].article.id() + "', so "
                                + (pinned.get(a)
                                        ? "a pinned series cannot add to it. Freeze fewer series, or unpin that one."
                                        : "the pieces that it lacks cannot join it. Freeze fewer series, or order those pieces as a new article."));
            }
        }
    }

    private void refuseStrandedOrders(Model model) {
        int[] open =
                Arrays.stream(running).filter(a -> model.articles[a].demand > 0).toArray();
        if (open.length > 1
                && model.mountsOf(open[0])
                        .noneMatch(mount -> Arrays.stream(open)
                                .allMatch(a -> model.slotOf(mount).placeOf(a) >= 0 && model.admits(mount, a)))) {
            throw new IllegalArgumentException(
                    "The frozen series leave the articles "
                            + Arrays.stream(open)
                                    .mapToObj(a -> "'" + model.articles[a].article.id() + "'")
                                    .toList()
                            + " open, and no day, grade and roll is left on which they may go on together. Freeze more or fewer series, or lift a restriction on them.");
        }
    }

    /**
     * Finds the commitments of the model at some place.
     *
     * @throws IllegalArgumentException if the fixed series leave no way to keep some order together
     */
    public static Commitments of(Compilation compilation, int part) {
        return compilation.models().get(part).keepsTogether ? new Commitments(compilation, part) : NONE;
    }

    Optional<String> fluteOf(IndexedSlot slot) {
        return slot.grade.map(flutes::get);
    }

    /** Whether the head has finished an article's stack, so that no more may be made of it. */
    boolean isClosed(int article) {
        return closed.get(article);
    }

    boolean isPinned(int article) {
        return pinned.get(article);
    }

    /** The conveyor that an article has in the head's last series, or 0. */
    int conveyorOf(int article) {
        for (int k = 0; k < running.length; k++) {
            if (running[k] == article) {
                return conveyors[k];
            }
        }
        return 0;
    }

    /** Whether any of the first so many links has an article of the head's last series. */
    boolean touchesHead(Link[] links, int size) {
        for (int a : running) {
            for (int i = 0; i < size; i++) {
                if (links[i].has(a)) {
                    return true;
                }
            }
        }
        return false;
    }
}
