package org.cutstock.io.report;

import java.io.IOException;
import java.io.OutputStream;
import org.cutstock.cutlist.CutList;
import org.cutstock.cutlist.CutPattern;
import org.cutstock.cutlist.CutResult;
import org.cutstock.cutlist.Piece;
import org.cutstock.io.document.JsonObject;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;

/** Writes the result of a cut list as JSON, for another program. */
final class CutJson {
    private final LengthUnit unit;

    private CutJson(LengthUnit unit) {
        this.unit = unit;
    }

    static void write(CutResult result, OutputStream out) throws IOException {
        new CutJson(result.list().unit()).file(result).write(out);
    }

    private JsonObject file(CutResult result) {
        CutList list = result.list();
        JsonObject file = new JsonObject()
                .put("unit", unit.symbol())
                .put("status", result.status().name())
                .put("stopReason", result.stopReason().name())
                .put("kerf", list.kerf().to(unit))
                .put("endTrim", list.endTrim().to(unit))
                .putList("patterns", result.patterns(), this::pattern);
        if (result.hasPlan()) {
            return file.put("totals", totals(result));
        }
        return file.putList("obstacles", result.obstacles(), message -> new JsonObject().put("message", message))
                .putListIfAny("tooLong", list.tooLong(), this::piece)
                .putIf(result.missingBars() > 0, "missingBars", result.missingBars());
    }

    private JsonObject pattern(CutPattern pattern) {
        return new JsonObject()
                .put("bar", pattern.bar().length().to(unit))
                .putAny("price", pattern.bar().price())
                .put("count", pattern.count())
                .put("leftover", pattern.leftover().to(unit))
                .put("sawdust", pattern.sawdust().to(unit))
                .putList("pieces", pattern.pieces(), this::piece);
    }

    private JsonObject piece(Piece piece) {
        return new JsonObject()
                .put("id", piece.id())
                .put("length", piece.length().to(unit))
                .put("count", piece.count());
    }

    private JsonObject totals(CutResult result) {
        JsonObject totals = new JsonObject()
                .put("bars", result.barCount())
                .put("barLength", result.barLength().to(unit))
                .put("yield", result.yield())
                .put("longestLeftover", result.longestLeftover().to(unit));
        if (result.list().isPriced()) {
            return totals.put("price", result.price()).putAny("priceBound", result.bound());
        }
        result.bound()
                .ifPresent(metres ->
                        totals.put("barLengthBound", Length.metres(metres).to(unit)));
        return totals;
    }
}
