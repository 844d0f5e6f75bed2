package org.cutstock.io.notation;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import org.cutstock.problem.LengthUnit;

/**
 * The words for units and the like, in English, German, Spanish, French, Italian, Portuguese, Dutch and Polish, without
 * case or accents.
 */
public final class Words {
    public static final int THOUSAND = 1000;

    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern GAP = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final String PIECE =
            "pcs?|pces?|pieces?|sheets?|shts?|sh|units?|ea|each|st|stk|stck|stuck|stueck|bogen"
                    + "|uds?|un|und|unid|unidad(?:es)?|piezas?|pzas?|unites?|pz|pezzi|fogli|pecas?|folhas|chapas|stuks?|vellen"
                    + "|szt|sztuki?|ark|arkusze";
    private static final Pattern PIECES = Pattern.compile(PIECE);
    private static final Pattern THOUSANDS =
            Pattern.compile("(?:(?:x|in|en|em|w|per|pro) ?)?(?:1? ?000 ?s?|k|ths?|thou|thsd"
                    + "|thousands?|tsd|ts|t ?stk?|dzd|msh|tausend|mil|miles|mill|millar(?:es)?|mille|milliers?|migliaia|mgl|milheiros?"
                    + "|milhar(?:es)?|mlh|duizend(?:tallen)?|tys|tysiac(?:e|ach)?|[mk]pcs?)(?: ?(?:" + PIECE + "))?");
    private static final Pattern OTHER_MEASURE = Pattern.compile(
            "kgs?|kilos?|t|to|tons?|tonnes?|tonnen|lbs?|[mc]?m[23]|qm|mq"
                    + "|sqm|sq ?ft|ft2|m?sf|msi|lfm|lm|ml|m?lf|pal|plt|pall?ets?|paletten?|bundles?|bdls?|rolls?|reels?");
    private static final Pattern CURRENCY = Pattern.compile("eur|euros?|usd|gbp|chf|cad|aud|mxn|pln|zl|brl");
    private static final Set<String> NULLS = Set.of("null", "(null)", "<null>", "[null]", "\\n", "n/a", "nan", "none");
    private static final Set<String> DITTOS = Set.of(
            "\"",
            "''",
            "〃",
            "”",
            "“",
            "„",
            "″",
            ",,",
            "-\"-",
            "- \" -",
            "-||-",
            "-//-",
            "ditto",
            "dito",
            "do.",
            "dto.",
            "idem",
            "ídem",
            "jw.",
            "j.w.",
            "»",
            "^",
            "-do-",
            "same",
            "as above",
            "s.o.",
            "desgl.");
    private static final int LONGEST_SIGN = 8;
    private static final Map<String, LengthUnit> UNITS = new HashMap<>();

    static {
        unit(
                LengthUnit.MILLIMETRE,
                "mm mmt millimetre millimetres millimeter millimeters milimetros millimetri milimetry milimetrach");
        unit(
                LengthUnit.CENTIMETRE,
                "cm cmt centimetre centimetres centimeter centimeters zentimeter zentimetern centimetros centimetri"
                        + " centymetry centymetrach");
        unit(LengthUnit.METRE, "m metre metres meter meters metern metros metri metry metrach mtr");
        unit(
                LengthUnit.INCH,
                "in ins inh inch inches zoll pulg pulgadas pouce pouces pollici polegadas cale calach \" '' ″ ” “");
        unit(LengthUnit.FOOT, "ft foot feet pies pieds ' ′ ’");
    }

    private Words() {}

    private static void unit(LengthUnit unit, String words) {
        Arrays.stream(words.split(" ")).forEach(word -> UNITS.put(word, unit));
    }

    /** Reduces text to lower-case words with one space between them. */
    public static String of(String text) {
        String plain =
                ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
        return GAP.matcher(plain.toLowerCase(Locale.ROOT).replace("ß", "ss").replace('ł', 'l'))
                .replaceAll(" ")
                .strip();
    }

    /** Reduces text to its letters and digits. */
    public static String squashed(String text) {
        return of(text).replace(" ", "");
    }

    /** Finds the unit of a word or sign as it is written. */
    public static Optional<LengthUnit> unit(String text) {
        LengthUnit unit = UNITS.get(text);
        return Optional.ofNullable(unit != null || text.isEmpty() ? unit : UNITS.get(of(text)));
    }

    /** Gives the pieces in one of a unit as it is written. The trade's M is a thousand, but m is a metre. */
    public static OptionalInt piecesIn(String text) {
        String words = of(text);
        if (isPieces(words) || words.equals("1")) {
            return OptionalInt.of(1);
        }
        if (text.matches("(?:(?i:per) )?M") || isThousands(words)) {
            return OptionalInt.of(THOUSAND);
        }
        if (text.equals("C") || words.matches("(?:x ?)?100|hun|hundreds?|cento")) {
            return OptionalInt.of(100);
        }
        return words.matches("dz|doz|dozens?|dtz") ? OptionalInt.of(12) : OptionalInt.empty();
    }

    public static boolean isPieces(String word) {
        return PIECES.matcher(word).matches();
    }

    public static boolean isThousands(String words) {
        return THOUSANDS.matcher(words).matches();
    }

    /** {@return whether it is a weight, an area, a running length or a packing unit} */
    public static boolean isOtherMeasure(String words) {
        return OTHER_MEASURE.matcher(words).matches();
    }

    public static boolean isCurrency(String word) {
        return CURRENCY.matcher(word).matches();
    }

    /** {@return whether it is how a database or a script writes an empty cell} */
    public static boolean isNull(String text) {
        return isSign(text) && NULLS.contains(text.toLowerCase(Locale.ROOT));
    }

    public static boolean isDitto(String text) {
        return isSign(text) && DITTOS.contains(text.toLowerCase(Locale.ROOT));
    }

    private static boolean isSign(String text) {
        return !text.isEmpty() && text.length() <= LONGEST_SIGN && !Character.isDigit(text.charAt(0));
    }

    /** {@return whether it is empty, a dash, a stretch of a rule or a null} */
    public static boolean isNothing(String text) {
        for (int i = 0; i < text.length(); i++) {
            if ("-–—_=:+| ".indexOf(text.charAt(i)) < 0) {
                return isNull(text);
            }
        }
        return true;
    }
}
