package org.cutstock.io.orders;

import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutstock.io.header.Heading;
import org.cutstock.io.notation.Words;

/**
 * The headings of order lists in English, German, Spanish, French, Italian, Portuguese, Dutch and Polish, without case,
 * accents or spaces.
 */
final class Vocabulary {
    private static final String NUMBER = "(?:no|nr|num|number|nummer|numero|numer|n|id|code|codigo|codice|cod|kod|ref)";
    private static final String OF = "(?:de|dela|del|della|du|do|da|di|d)?";
    private static final String SIZE =
            "(?:size|dimensions?|dims|format|formato|formaat|abmessung(?:en)?|masse?|grosse|groesse"
                    + "|medidas?|dimensiones|tamano|taille|dimensioni|misure|dimensoes|afmeting(?:en)?|maat|wymiary?)";
    private static final String SHEET = "(?:sheet|sht|blank|board|cut|flat|bogen|zuschnitts?|tafel|platten?"
            + "|plancha|hoja|lamina|desarrollo|feuille|plaque|flan|corte|coupe|foglio|sviluppo|folha|chapa|vel|plaat|plano"
            + "|arkusza?|formatk[ai])";
    private static final String THING = "(?:piece|pieza|article|item|order|format)";
    static final String WIDTH =
            "(?:width|wide|wid|wdth|breite|ancho|anchura|largeur|larg|laize|larghezza|largh|largura|breedte|szerokosc|szer)";
    static final String LENGTH =
            "(?:length|len|lgth|lngth|lange|laenge|largo|longitud|longueur|long|lunghezza|lungh|lung"
                    + "|comprimento|compr|comp|lengte|dlugosc|dlug|dl)";
    static final String QUANTITY = "(?:quantity|qty|menge|anzahl|stuckzahl|stueckzahl|cantidad|cant|quantite|qte"
            + "|quantita|qta|quantidade|qtde?|quant|aantal|hoeveelheid|oplage|ilosc|naklad)";
    static final String PIECES =
            "(?:pieces|pcs|sheets|blanks|piezas|planchas|hojas|feuilles|plaques|pezzi|fogli|pecas|chapas"
                    + "|folhas|stuks|platen|vellen|sztuk|arkuszy)";
    private static final String ORDERED =
            "(?:order|ordered|ord|required|req|sheet|bestell|bestellte|auftrags|soll|bogen|pedida"
                    + "|solicitada|commandee|cdee|ordinata|richiesta|encomendada|besteld|zamowiona|zamawiana)";
    private static final String FLUTE = "(?:flute|welle|wellenart|onda|cannelure|golf|golftype|fala)";
    private static final String KIND = "(?:type|typ|tipo|profile?|code|codigo|codice|spec|name|rodzaj)";
    private static final String SIDE =
            "(?:outer|inner|outside|inside|out|in|top|bottom|middle|mid|centre|center|back|sf|db|singleface"
                    + "|doubleback(?:er)?|aussen|innen|zwischen|buiten|binnen|e[xs]t(?:erior|erieure?|ern[ao])?"
                    + "|int(?:erior|erieure?|ern[ao])?|[zw]ewn(?:etrzn[ya])?)";
    private static final String ACROSS = "(?:" + WIDTH + "|w|b|a)";
    private static final String ALONG = "(?:" + LENGTH + "|l)";
    private static final String BOTH =
            "(?:" + ACROSS + "(?:x|by)?" + ALONG + "|" + ALONG + "(?:x|by)?" + ACROSS + "|lxl|lxc|cxl|sxd|dxs)";
    private static final String DATE = "(?:date|datum|termin|fecha|data|day|dt)";
    private static final String SCORE =
            "(?:scores?|scoring|creases?|creasing|riller|rillung(?:en)?|rillen|rill|hendidos?"
                    + "|rainages?|rainures?|cordonatur[ae]|cordoni|vincos?|rillijnen|ril|bigi|bigowani[ea]|bigow)";

    private static final Pattern LENGTH_FIRST =
            Pattern.compile(".*" + ALONG + "(?:x|by)?" + ACROSS + "|.*" + LENGTH + "xl|.*(?:cxl|dxs)");

    /** What a heading can name. Its patterns stand with the most telling first. */
    enum Term {
        ID(
                "id|identifier|identifiant|identificador|identyfikator",
                numbered(
                        "order|ord|salesorder|workorder|job|auftrags?|bestell(?:ung)?|pedido|orden|commande|ordre|ordine"
                                + "|commessa|ordem|encomenda|opdracht|bestelling|zamowieni[ea]|zleceni[ea]"),
                numbered(
                        "article|item|product|part|sku|artikel|art|produkt|articulo|producto|produit|reference|referencia"
                                + "|referenz|articolo|prodotto|artigo|produto|artykulu?|indeks|wyrob"),
                NUMBER + "|pos|position|po|poz|pozycja",
                "name|label|description|bezeichnung|nombre|descripcion|nom|designation|libelle|nome|descrizione|descricao"
                        + "|naam|omschrijving|nazwa|opis"),
        /** A width that is said to be the sheet's. */
        SHEET_WIDTH(ofSheet(Vocabulary.WIDTH + "|w|b"), qualified(ofSheet(Vocabulary.WIDTH))),
        SHEET_LENGTH(ofSheet(Vocabulary.LENGTH + "|l"), qualified(ofSheet(Vocabulary.LENGTH))),
        SHEET_SIZE(ofSheet(Vocabulary.SIZE + BOTH + "?|" + BOTH), SHEET),
        WIDTH(ofThing(Vocabulary.WIDTH), "w|b"),
        LENGTH(ofThing(Vocabulary.LENGTH), "l"),
        SIZE(THING + "?(?:" + Vocabulary.SIZE + "|" + Vocabulary.SIZE + "?" + BOTH + ")"),
        /** The third size, which a box has and a sheet has not. */
        DEPTH("(?:box|inside|inner|innen)?(?:depth|height|hohe|hoehe|tiefe|alto|altura|hauteur|profondeur|altezza"
                + "|profondita|hoogte|diepte|wysokosc|wys|h|d)"),
        QUANTITY(
                ORDERED + "?" + Vocabulary.QUANTITY + "(?:" + ORDERED + "|(?:of|de|di)?" + PIECES + ")?",
                PIECES
                        + "|units|demand|ordered|required|stuck|stueck|stk|bedarf|unidades|uds|demanda|unites|pz|szt|sztuki"
                        + "|bestellt|besteld|ordinato|zamowiono|(?:number|no|nr|nombre|nb|numero|n|liczba)(?:of|de|di)?"
                        + PIECES,
                "count|amount"),
        /** What is left of an order. */
        OPEN(progress(
                        "open|opn|remaining|remain|rem|outstanding|pending|balance|bal|balancedue|backlog|backorder(?:ed)?|unshipped"
                                + "|left|to(?:make|produce|run|cut|go|do|deliver|ship)|offene?|rest|reste|ruckstand|zu(?:liefern|fertigen|produzieren)"
                                + "|pendientes?|restantes?|(?:de|por)(?:servir|fabricar|entregar)|a(?:livrer|produire|faire)|reliquat|solde|saldo"
                                + "|residu[ao]|da(?:produrre|evadere|consegnare)|pendente|emaberto|a(?:produzir|entregar)|openstaande?|restant"
                                + "|resterend|te(?:produceren|leveren)|pozostal[aeo]|do(?:realizacji|produkcji|wykonania)")
                + "|" + Vocabulary.QUANTITY + "due|(?:os|off)" + Vocabulary.QUANTITY),
        /** What has been made or sent of it. */
        DONE(progress(
                "delivered|shipped|produced|made|done|completed|geliefert|gelieferte|produziert|gefertigt|entregad[ao]"
                        + "|servid[ao]|fabricad[ao]|livree?|produite|consegnat[ao]|evas[ao]|prodotta|entregue|produzid[ao]|geleverd"
                        + "|geproduceerd|zrealizowan[ao]|wydan[ao]|wyprodukowan[ao]")),
        OVERRUN(
                "(?:max|allowed)?(?:overrun|overs|overage|overproduction|overdelivery|u?e?berlieferung|mehrlieferung"
                        + "|mehrmenge|exceso|excedente?|sobreproduccion|demasia|surproduction|surplus|depassement|eccedenza"
                        + "|sovrapproduzione|excesso|overlevering|overproductie|nadwyzka|naddatek|nadprodukcja)"
                        + "(?:tolerance|toleranz|allowed)?",
                "tolerance|toleranz|tolerancia|tolleranza|tolerantie|tolerancja"),
        MAXIMUM(quantity("max|maximum|maximale?|maxim[ao]|maximaal|hochst|hoechst|massim[ao]|maks|maksymalna")),
        MINIMUM(quantity("min|minimum|minimale?|minim[ao]|minimaal|mindest|minimalna")),
        GRADE(
                "(?:board|paper)?(?:grade|quality)|board|boardtype|(?:papp|papier|wellpapp)?(?:sorte|qualitat|qualitaet)"
                        + "|calidad|grado|qualite|qualita|qualidade|composizione|composicao|kwaliteit|gatunek|jakosc|tektura"
                        + "|" + FLUTE,
                "material|matiere|materiale|materiaal"),
        /** One of a board's papers, or a figure that tells boards of one flute apart. */
        PAPER(SIDE
                + "?(?:liners?|facing|medium|fluting|papers?|decke|deckenpapier|wellenpapier|papiere?|papel(?:es)?|cara"
                + "|tripa|couverture|carta|copertina|capa|miolo)" + SIDE
                + "?(?:grade|type|code|weight|combination)?\\d?(?:gm2|gsm)?"
                + "|(?:aussen|innen|wellen)bahn|(?:buiten|binnen)laag|warstwa" + SIDE + "|[lm][1-4]|outer|inner|canal"
                + "|(?:board|grade|quality|" + FLUTE + ")" + KIND + "|" + KIND + OF + "(?:" + FLUTE
                + "|carton|cartone|canal|fali|tektury)"
                + "|(?:grammage|gsm|basisweight|grammatur[a]?|gramaje|gramatura|gramgewicht|flachengewicht)(?:gm2|gsm)?"
                + "|ect|(?:board|burst)test|mullen|board(?:colou?r|combination)|combination|composition"),
        PRICE(
                "(?:unit|piece|sales?|selling|stuck|stueck|einzel|verkaufs|stuks?|eenheids)?(?:price|preis|precio|prix|prezzo"
                        + "|preco|prijs|cena)(?:unitario|unitaire|deventa|devente|jednostkowa|jedn)?"),
        DUE(
                "(?:order)?due(?:date|day|on|by|dt)?|datedue|deadline|fallig(?:keit|am|keitsdatum)?|echeance|scadenza"
                        + "|vencimi?ento|vervaldatum",
                dated(
                                "delivery|deliv|del|deliverby|ship|shipping|shipby|dispatch|despatch|required|requiredby|req|requested"
                                        + "|promised?|needed|needby|liefer|lieferung|wunsch|versand|entrega|livraison|consegna|lever"
                                        + "|levering|dostawy|realizacji|wysylki")
                        + "|termin|delai|prazo|plazo",
                DATE),
        EARLIEST(dated("earliest|earlieststart|earliestcut|notbefore|fruhestens|fruhester|fruhestes|noantesde|auplustot"
                + "|nonprimadi|naoantesde|vroegste?|nietvoor|najwczesniej")),
        SCORES(SCORE + "(?:positions?|lines?|masse?)?\\d?|panels?(?:widths?|sizes?)?\\d?"),
        SCORE_TYPE(SCORE + "(?:type|profile?|art|typ|code)|(?:type|tipo|typ|rodzaj|profilo?)" + OF + SCORE),
        /** A column of units: first of a size, then of a quantity, then of either. */
        UNIT(
                "(?:" + Vocabulary.SIZE + "|dim|" + Vocabulary.WIDTH + "|" + Vocabulary.LENGTH
                        + "|langen)(?:units?|uom|um|einheit)",
                Vocabulary.QUANTITY
                        + "(?:units?|uom|um)|(?:order|sales|selling|base)(?:unit|uom|um)|[bv]?me|meins|mengeneinheit",
                "units?|um|udm|(?:sell(?:ing)?|dim(?:ension)?s?)?(?:uom|unitofmeasure)|unitsofsize|measured|einheit|einh|masseinheit|unidad(?:es|demedida)?|ud|unite(?:demesure)?"
                        + "|unita(?:dimisura)?|unidade(?:demedida)?|un|und|unid|eenheid|eh|jm|jednostka(?:miary)?");

        /** A group for each rank. */
        private final Pattern names;

        Term(String... patterns) {
            names = Pattern.compile("(" + String.join(")|(", patterns) + ")");
        }
    }

    private Vocabulary() {}

    private static String numbered(String things) {
        return "(?:" + NUMBER + OF + ")?(?:" + things + ")(?:" + NUMBER + "|name)?";
    }

    private static String ofSheet(String size) {
        return "(?:" + SHEET + SIZE + "?|" + SIZE + OF + SHEET + ")(?:" + size + ")|(?:" + size + ")" + OF + SHEET
                + BOTH + "?";
    }

    private static String qualified(String size) {
        return "(?:gross|net|brutto|netto)(?:" + size + ")";
    }

    private static String ofThing(String size) {
        return THING + "?" + size + "(?:" + OF + "pieza)?";
    }

    private static String quantity(String kinds) {
        String counted = "(?:" + QUANTITY + "|" + PIECES + ")";
        return "(?:" + kinds + ")" + counted + "?|" + counted + "(?:" + kinds + ")";
    }

    // Such as "Open order qty" or "Still to make".
    private static String progress(String states) {
        String filler =
                "(?:" + QUANTITY + "|" + PIECES + "|" + ORDERED + "|still|already|noch|bereits|nog|gia|ya|deja){0,3}";
        return filler + "(?:" + states + "){1,2}" + filler;
    }

    private static String dated(String kinds) {
        return "(?:" + kinds + ")" + DATE + "?|" + DATE + OF + "(?:" + kinds + ")";
    }

    /**
     * Gives the terms that a heading names, each with how well it fits, 0 being best. A heading on several rows counts
     * whole if that names anything, and one in two languages counts where both halves agree.
     */
    static Map<Term, Integer> termsOf(Heading heading) {
        for (String name : heading.names()) {
            Map<Term, Integer> terms = termsOf(name);
            if (!terms.isEmpty()) {
                return terms;
            }
        }
        Map<Term, Integer> terms = termsOf(heading.stem());
        String[] halves = heading.text().split("/", 2);
        Map<Term, Integer> second =
                halves.length == 2 ? termsOf(Words.squashed(halves[1].replaceAll("[(\\[].*", ""))) : Map.of();
        // What stands in a name's brackets is a remark, but in a number's it may be a unit.
        terms.keySet()
                .removeIf(term -> !second.containsKey(term)
                        && Stream.of(Term.ID, Term.GRADE, Term.PAPER, Term.DUE, Term.EARLIEST)
                                .noneMatch(term::equals));
        return terms;
    }

    static Map<Term, Integer> termsOf(String name) {
        Map<Term, Integer> terms = new EnumMap<>(Term.class);
        if (!name.isEmpty() && !Character.isDigit(name.charAt(0))) {
            for (Term term : Term.values()) {
                Matcher found = term.names.matcher(name);
                if (found.matches()) {
                    terms.put(term, (int) IntStream.iterate(1, group -> found.group(group) == null, group -> group + 1)
                            .count());
                }
            }
        }
        return terms;
    }

    static boolean putsLengthFirst(Heading heading) {
        return heading.names().stream().anyMatch(LENGTH_FIRST.asMatchPredicate());
    }

    static boolean isFlute(Heading heading) {
        return heading.stem().matches(FLUTE);
    }

    static boolean namesPanels(Heading heading) {
        return heading.stem().startsWith("panel");
    }

    static boolean namesScores(Heading heading) {
        return heading.stem().matches(SCORE + "(?:pos(?:ition)?|line)?\\d*");
    }
}
