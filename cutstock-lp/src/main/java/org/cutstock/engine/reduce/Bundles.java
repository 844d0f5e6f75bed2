package org.cutstock.engine.reduce;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cutstock.engine.model.Column;
import org.cutstock.engine.model.Model;

/** The small sets of a column's stripes, the empty one included, from narrow to wide. Immutable. */
final class Bundles {
    private static final int MOST_STRIPES = 3;

    /** No larger sets are listed once there are this many. */
    private static final int ENOUGH = 40;

    private record Bundle(List<Integer> articles, long width, long key) {}

    final long[] widths;
    final long[] keys;

    /** The article of each stripe. */
    final List<List<Integer>> articles;

    Bundles(Model model, Column column) {
        List<Bundle> all = new ArrayList<>(List.of(new Bundle(List.of(), 0, 0)));
        int from = 0;
        for (int size = 0; size < MOST_STRIPES && all.size() < ENOUGH; size++) {
            int to = all.size();
            for (; from < to; from++) {
                extend(model, column, all.get(from), all);
            }
        }
        all.sort(Comparator.comparingLong(Bundle::width));
        widths = new long[all.size()];
        keys = new long[all.size()];
        articles = all.stream().map(Bundle::articles).toList();
        for (int b = 0; b < widths.length; b++) {
            widths[b] = all.get(b).width();
            keys[b] = all.get(b).key();
        }
    }

    private static void extend(Model model, Column column, Bundle bundle, List<Bundle> all) {
        int size = bundle.articles().size();
        for (int k = size == 0 ? 0 : column.placeOf(bundle.articles().get(size - 1)); k < column.articles.length; k++) {
            int article = column.articles[k];
            int count = column.counts[k];
            if (count > size || bundle.articles().get(size - count) != article) {
                List<Integer> more = new ArrayList<>(bundle.articles());
                more.add(article);
                all.add(new Bundle(
                        more, bundle.width() + model.articles[article].width, bundle.key() + Pattern.keyOf(article)));
            }
        }
    }

    int size() {
        return widths.length;
    }
}
