package org.cutstock.saw;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutstock.cutlist.CutList;
import org.cutstock.cutlist.CutResult;
import org.cutstock.cutlist.Piece;
import org.cutstock.problem.Length;

/**
 * Deals a list's pieces out to the places of their length, in the list's order. The planner sees each length once, since
 * the saw is set by lengths. The place that was kept for a leftover finds no piece, and stays uncut.
 */
final class Naming {
    private final Map<Length, Deque<Piece>> waiting = new HashMap<>();

    private Naming(CutList list) {
        list.pieces().forEach(piece -> waiting(piece.length()).add(piece));
    }

    static CutResult.Builder deal(CutList list, List<Batch> batches, CutResult.Builder result) {
        Naming naming = new Naming(list);
        // The rarest batches come last, where a change of name or an empty place is least likely to split one in two.
        batches.stream()
                .sorted(Comparator.comparingLong(Batch::count).reversed())
                .forEach(batch -> naming.fill(batch, result));
        return result;
    }

    private Deque<Piece> waiting(Length length) {
        return waiting.computeIfAbsent(length, key -> new ArrayDeque<>());
    }

    private void fill(Batch batch, CutResult.Builder result) {
        for (long left = batch.count(); left > 0; ) {
            long alike = alike(batch, left);
            List<Piece> pieces = new ArrayList<>();
            batch.pieces().forEach((length, places) -> take(waiting(length), places, alike, pieces));
            if (!pieces.isEmpty()) {
                result.pattern(batch.bar(), alike, pieces);
            }
            left -= alike;
        }
    }

    /** How many of the next bars get the same names. */
    private long alike(Batch batch, long most) {
        long alike = most;
        for (Map.Entry<Length, Long> places : batch.pieces().entrySet()) {
            Piece next = waiting(places.getKey()).peek();
            if (next != null) {
                alike = Math.min(alike, Math.max(1, next.count() / places.getValue()));
            }
        }
        return alike;
    }

    private static void take(Deque<Piece> queue, long places, long bars, List<Piece> pieces) {
        for (long free = places; free > 0 && !queue.isEmpty(); ) {
            Piece next = queue.remove();
            long each = Math.min(free, next.count());
            pieces.add(next.withCount(each));
            if (next.count() > each * bars) {
                queue.addFirst(next.withCount(next.count() - each * bars));
            }
            free -= each;
        }
    }
}
