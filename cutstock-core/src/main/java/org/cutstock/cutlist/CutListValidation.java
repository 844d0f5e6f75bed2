package org.cutstock.cutlist;

import java.util.ArrayList;
import java.util.List;
import org.cutstock.problem.Fault;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;

/** Collects the faults of a cut list. Its upper limits keep the length of all bars within a long. */
final class CutListValidation {
    private static final Length LONGEST = Length.metres(100_000);
    private static final long MOST = 1_000_000_000;
    private static final double MOST_METRES = 4e9;
    private static final double DEAREST = 1e9;

    private final LengthUnit unit;
    private final List<Fault> faults = new ArrayList<>();

    CutListValidation(LengthUnit unit) {
        this.unit = unit;
    }

    List<Fault> faultsOf(List<Bar> bars, List<Piece> pieces, Length kerf, Length endTrim) {
        if (bars.isEmpty()) {
            faults.add(Fault.of("bars", "", "The cut list has no bars. Give at least one length of bar."));
        }
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            String place = "bars[" + i + "].";
            String name = "Bar " + (i + 1) + ": ";
            length(place, name, bar.length());
            count(place, name, bar.count().orElse(0));
            double price = bar.price().orElse(0);
            require(price >= 0 && price <= DEAREST, place, name, "price", price, "Give a number from 0 to 10^9.");
        }
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            String place = "pieces[" + i + "].";
            String name = "Piece " + (piece.id().isBlank() ? i + 1 : "'" + piece.id() + "'") + ": ";
            length(place, name, piece.length());
            count(place, name, piece.count());
        }
        allowance("kerf", kerf);
        allowance("endTrim", endTrim);
        double count = pieces.stream().mapToDouble(Piece::count).sum();
        double longest =
                bars.stream().mapToDouble(bar -> bar.length().toMetres()).max().orElse(0);
        if (faults.isEmpty() && (count > MOST || count * longest > MOST_METRES)) {
            faults.add(
                    Fault.of(
                            "pieces",
                            "",
                            "The cut list has more than 10^9 pieces, or could take more than 4,000,000 km of bars. Cut it in parts."));
        }
        return faults;
    }

    private void length(String place, String name, Length value) {
        boolean holds = value.isPositive() && value.compareTo(LONGEST) <= 0;
        require(holds, place, name, "length", value.toString(unit), "Give a length above zero, up to 100 km.");
    }

    private void count(String place, String name, long value) {
        require(value >= 0 && value <= MOST, place, name, "count", value, "Give a whole number from 0 to 10^9.");
    }

    private void allowance(String key, Length value) {
        boolean holds = value.toNanometres() >= 0 && value.compareTo(LONGEST) <= 0;
        require(holds, "", "The ", key, value.toString(unit), "Give a length from zero to 100 km.");
    }

    private void require(boolean holds, String place, String name, String key, Object value, String remedy) {
        if (!holds) {
            faults.add(Fault.of(place + key, value.toString(), name + key + " is " + value + ". " + remedy));
        }
    }
}
