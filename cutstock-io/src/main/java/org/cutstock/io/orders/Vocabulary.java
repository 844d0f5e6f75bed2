package org.cutstock.io.orders;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cutstock.problem.LengthUnit;

/** The words of order lists in English, German, Spanish and French, without case, accents or spaces. */
final class Vocabulary {
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern GAP = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final String NUMBER = "(?:no|nr|num|number|nummer|numero|n|id|code|codigo|ref)";
    private static final String SHEET = "(?:sheet|blank|board|cut|piece|article|item|order|bogen|zuschnitts?|format)?";
    private static final String OF_SHEET =
            "(?:(?:de|dela|del|du)?(?:plancha|hoja|lamina|pieza|feuille|plaque|flan|corte|coupe))?";
    private static final String WIDTH = "(?:width|wide|breite|ancho|anchura|largeur|larg|laize)";
    private static final String LENGTH = "(?:length|len|lange|laenge|largo|longitud|longueur|long)";
    private static final String QUANTITY =
            "(?:quantity|qty|menge|anzahl|stuckzahl|stueckzahl|cantidad|cant|quantite|qte)";
    private static final String SIZE =
            "(?:size|dimensions?|dims|format|formato|abmessung(?:en)?|masse?|grosse|groesse|medidas?|dimensiones|tamano|taille)";
    private static final String ACROSS = "(?:" + WIDTH + "|w|b|a)";
    private static final String ALONG = "(?:" + LENGTH + "|l)";

    private static final Pattern LENGTH_FIRST =
            Pattern.compile(".*" + ALONG + "(?:x|by)?" + ACROSS + "|.*" + LENGTH + "xl");
    private static final Pattern TOTAL = Pattern.compile(
            "(?:.* )?(?:(?:sub|sous|grand)?(?:totals?|totales|totaux)|sum|suma|somme|(?:gesamt|zwischen|end)?summe|(?:ins)?gesamt|(?:gesamt)?ergebnis)(?: .*)?");
    private static final Pattern PIECES = Pattern.compile(
            "pcs?|pces?|pieces?|sheets?|units?|ea|each|st|stk|stck|stuck|stueck|bogen|uds?|unidad(?:es)?|piezas?|pzas?|unites?");
    private static final Pattern CURRENCY = Pattern.compile("eur|euros?|usd|gbp|chf|cad|aud|mxn");

    /** For each column its names, the most telling first. */
    private static final Map<OrderColumn, List<Pattern>> NAMES = new EnumMap<>(OrderColumn.class);

    private static final Map<String, LengthUnit> UNITS = new HashMap<>();

    static {
        name(
                OrderColumn.ID,
                "id|identifier|identifiant|identificador",
                numbered("order|salesorder|workorder|job|auftrags?|bestell(?:ung)?|pedido|orden|commande|ordre"),
                numbered(
                        "article|item|product|part|sku|artikel|art|produkt|articulo|producto|produit|reference|referencia|referenz"),
                NUMBER + "|pos|position|po",
                "name|label|description|bezeichnung|nombre|descripcion|nom|designation|libelle");
        name(OrderColumn.WIDTH, SHEET + WIDTH + OF_SHEET, "w|b");
        name(OrderColumn.LENGTH, SHEET + LENGTH + OF_SHEET, "l");
        name(
                OrderColumn.SIZE,
                SHEET + "(?:" + SIZE + "|" + SIZE + "?(?:" + ACROSS + "(?:x|by)?" + ALONG + "|" + ALONG + "(?:x|by)?"
                        + ACROSS + "|lxl))");
        name(
                OrderColumn.QUANTITY,
                "(?:order|ordered|required|req|sheet|bestell|auftrags|soll)?" + QUANTITY
                        + "(?:ordered|required|pedida|commandee)?",
                "pieces|pcs|sheets|units|demand|ordered|required|stuck|stueck|stk|bedarf|unidades|uds|piezas|demanda|unites|(?:number|no|nombre|nb|numero)(?:of|de)?(?:pieces|sheets|piezas|feuilles)",
                "count|amount");
        name(
                OrderColumn.OVERRUN,
                "(?:max|allowed)?(?:overrun|overs|overage|overproduction|overdelivery|u?e?berlieferung|mehrlieferung|mehrmenge|exceso|excedente?|sobreproduccion|demasia|surproduction|surplus|depassement)(?:tolerance|toleranz|allowed)?",
                "tolerance|toleranz|tolerancia");
        name(
                OrderColumn.MAXIMUM,
                "(?:max|maximum|maximale?|maximo|hochst|hoechst)(?:" + QUANTITY + "|pieces|pcs)?|" + QUANTITY
                        + "(?:max|maximum|maxima|maximale)");
        name(
                OrderColumn.GRADE,
                "(?:board|paper)?(?:grade|quality)|board|boardtype|flute|(?:papp|papier|wellpapp)?(?:sorte|qualitat|qualitaet)|welle|wellenart|calidad|grado|onda|qualite|cannelure",
                "material|matiere");
        name(
                OrderColumn.PRICE,
                "(?:unit|piece|sales?|selling|stuck|stueck|einzel|verkaufs)?(?:price|preis|precio|prix)(?:unitario|unitaire|deventa|devente)?");
        unit(LengthUnit.MILLIMETRE, "mm millimetre millimetres millimeter millimeters milimetros");
        unit(LengthUnit.CENTIMETRE, "cm centimetre centimetres centimeter centimeters zentimeter centimetros");
        unit(LengthUnit.METRE, "m metre metres meter meters metros");
        unit(LengthUnit.INCH, "in ins inch inches zoll pulg pulgadas pouce pouces \" '' ″ ” “");
        unit(LengthUnit.FOOT, "ft foot feet pies pieds ' ′ ’");
    }

    private Vocabulary() {}

    private static String numbered(String things) {
        return "(?:" + NUMBER + "(?:de|d)?)?(?:" + things + ")(?:" + NUMBER + "|name)?";
    }

    private static void name(OrderColumn column, String... names) {
        NAMES.put(column, Arrays.stream(names).map(Pattern::compile).toList());
    }

    private static void unit(LengthUnit unit, String words) {
        Arrays.stream(words.split(" ")).forEach(word -> UNITS.put(word, unit));
    }

    /** Reduces text to lower-case words with one space between them. */
    static String words(String text) {
        String plain =
                ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
        return GAP.matcher(plain.toLowerCase(Locale.ROOT).replace("ß", "ss"))
                .replaceAll(" ")
                .strip();
    }

    /** {@return how well a name fits a column, 0 being best, or -1 if it does not} */
    static int rank(OrderColumn column, String name) {
        List<Pattern> names = NAMES.getOrDefault(column, List.of());
        for (int i = 0; i < names.size(); i++) {
            if (names.get(i).matcher(name).matches()) {
                return i;
            }
        }
        return -1;
    }

    static Optional<LengthUnit> unit(String word) {
        return Optional.ofNullable(UNITS.get(word.toLowerCase(Locale.ROOT)));
    }

    static boolean putsLengthFirst(String name) {
        return LENGTH_FIRST.matcher(name).matches();
    }

    static boolean isTotal(String text) {
        return text.length() < 100 && TOTAL.matcher(words(text)).matches();
    }

    static boolean isPieces(String word) {
        return PIECES.matcher(word).matches();
    }

    static boolean isCurrency(String word) {
        return CURRENCY.matcher(word).matches();
    }
}
