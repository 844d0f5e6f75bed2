package org.cutstock.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cutstock.cutlist.Bar;
import org.cutstock.cutlist.CutList;
import org.cutstock.cutlist.Preference;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;
import picocli.CommandLine.Option;

/** The flags that describe the bars and the saw. A bare length is in the list's unit. */
final class SawOptions {
    private static final Pattern BAR =
            Pattern.compile("([^xX×@]+)(?:[xX×] *(\\d{1,12}) *)?(?:@ *(\\d{1,12}(?:\\.\\d*)?|\\.\\d+))?");
    /** No blade is thicker, so such a kerf was probably meant in another unit. */
    private static final Length THICKEST_BLADE = Length.mm(20);

    @Option(
            names = "--bars",
            paramLabel = "BAR",
            split = ",",
            required = true,
            description =
                    "The stock, each LENGTH[xCOUNT][@PRICE]: 6000@40,4500x10@31.5. With no count there is no limit.")
    List<String> bars = new ArrayList<>();

    @Option(names = "--kerf", paramLabel = "LENGTH", description = "What each cut takes (default 0).")
    String kerf = "0";

    @Option(
            names = "--end-trim",
            paramLabel = "LENGTH",
            description = "What is lost on every bar, both ends together (default 0).")
    String endTrim = "0";

    @Option(
            names = "--prefer",
            paramLabel = "patterns|leftover",
            description = "Among plans that cost the same: few patterns (default), or one long leftover.")
    Preference preference = Preference.PATTERNS;

    CutList.Builder list(LengthUnit unit) {
        return CutList.builder()
                .unit(unit)
                .bars(bars.stream().map(text -> bar(text, unit)).toList())
                .kerf(Values.length("--kerf", kerf, unit))
                .endTrim(Values.length("--end-trim", endTrim, unit))
                .prefer(preference);
    }

    private static Bar bar(String text, LengthUnit unit) {
        Matcher parts = BAR.matcher(text.strip());
        if (!parts.matches()) {
            throw Refusal.badInput(
                    "--bars has '" + text + "'. Write each bar like 6000, 20ft, 4500x10 or 4500x10@31.5.");
        }
        Bar bar = Bar.of(Values.length("--bars", parts.group(1), unit));
        bar = parts.group(2) == null ? bar : bar.withCount(Long.parseLong(parts.group(2)));
        return parts.group(3) == null ? bar : bar.withPrice(Double.parseDouble(parts.group(3)));
    }

    /** What is valid in these flags, but may not be what was meant. */
    static List<String> doubts(CutList list) {
        List<String> doubts = new ArrayList<>();
        LengthUnit unit = list.unit();
        if (list.kerf().compareTo(THICKEST_BLADE) > 0) {
            doubts.add("The kerf is " + list.kerf().toString(unit)
                    + ". A bare number is in the list's unit; write another like 3mm.");
        }
        for (Bar bar : list.bars()) {
            String name = "The bar of " + bar.length().toString(unit);
            if (!list.pieces().isEmpty()
                    && list.pieces().stream().allMatch(piece -> piece.length().compareTo(bar.length()) > 0)) {
                doubts.add(name + " is shorter than every piece. In --bars, a comma only separates bars.");
            } else if (list.isPriced() && bar.price().isEmpty()) {
                doubts.add(name + " has no price, so it counts as free. Add @PRICE, or @0 to say so.");
            }
        }
        return doubts;
    }
}
