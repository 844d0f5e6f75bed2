package org.cutstock.io.plant;

import java.util.Locale;
import java.util.regex.Pattern;
import org.cutstock.io.header.Heading;
import org.cutstock.io.notation.Words;

/** What a column of a plant's table can hold, with its headings in the languages of order lists. */
enum Field {
    PAPER(Names.PAPER + Names.CODE + "?|" + Names.CODE + "(?:de|du|del)?" + Names.PAPER),
    GRADE("(?:from|von|ordered|original|base)?" + Names.GRADE + Names.CODE + "?|from|von"),
    /** The name of a row, where no heading says more. */
    NAME(Names.CODE + "|material|item|article|artikel|" + Names.GRADE),
    GRAMMAGE("(?:grammage|gsm|basisweight|substance|grammatura?|gramaje|gramatura|gramgewicht|flachengewicht|gm2|gqm).*"
            + "|(?:weight|gewicht)(?:gsm|gm2|gqm)"),
    COST(
            "(?:extra|other|paper|board)?(?:costs?|price|preis|kosten|precio|coste|costo|prix|cout|prezzo|preco|custo|prijs"
                    + "|cena|koszt).*|(?:eur|usd|gbp|pln)?(?:per)?(?:m2|t|kg)"),
    WIDTH(
            "(?:roll|reel|rollen)?(?:width|breite|ancho|largeur|laize|larghezza|altezza|largura|breedte|szerokosc)|deckle"),
    LENGTH("(?:roll|reel|stock|total|lineal|linear|running|lauf|rest)?(?:length|lange|laenge|largo|longitud|longueur"
            + "|lunghezza|comprimento|lengte|dlugosc|metres|meters?|metros|metri|feet|footage)(?:onhand|instock)?|lfm"),
    WEIGHT(
            "(?:roll|reel|stock|total|net)?(?:weight|gewicht|peso|poids|waga|masa)(?:onhand|instock)?(?:in)?(?:kg|t|lbs?|tonnes)?|kg|tonnes"),
    /** A length or a weight, as its unit says. */
    AMOUNT("(?:stock|onhand|instock|available|quantity|qty|bestand|menge|existencias?|giacenza|estoque|voorraad|stan)"
            + "(?:in)?(?:kg|t|lbs?|tonnes|lfm|lm|ml)?"),
    REELS("(?:numberof|noof)?(?:rolls|reels|rollen|bobinas|bobines|bobine|rolek|role)|count|anzahl"),
    /** What a row's amount is measured in, or its cost is of. */
    UNIT(
            "(?:price|cost|stock|qty|base)?(?:unit|uom)|per|um|b?me|pe|(?:preis|mengen)?einheit|unidade?|unite|unita|eenheid|jm|jednostka"),
    FLUTE("flute(?:type|profile)?|welle|wellenart|onda|cannelure|golf|fala"),
    TAKE_UP(
            ".*(?:takeup|takeupfactor|takeupratio|tuf|einzug|einzugsfaktor|wellfaktor|pofalowania)\\d?|(?:takeup|factor|faktor"
                    + "|coefficient|coeficiente|fattore|fator|wspolczynnik).*"),
    LAYER(
            "(?:outer|inner|outside|inside|top|bottom|middle|mid|centre|center|aussen|innen|zwischen|buiten|binnen|second"
                    + "|first|[a-f])?(?:liner|facing|decke|layer|ply|lage|bahn|cara|couverture|copertina|capa|warstwa|"
                    + Names.MEDIUM
                    + "|" + Names.PAPER
                    + ")(?:outer|inner|aussen|innen|ext\\w*|int\\w*|zewnetrzny|wewnetrzny|[a-f])?\\d?|[lm][1-4]|outer|inner|aussen|innen"),
    SPEED("(?:max|top)?(?:speed|geschwindigkeit|velocidad|vitesse|velocita|velocidade|snelheid|predkosc).*"
            + "|met(?:re|er)sperminute|mmin|mpm|fpm"),
    UPGRADE("(?:upgrades?(?:to|grades?)?|to" + Names.GRADE
            + "?|mayrunas|substitutes?|alternat(?:iv)?es?|nach|ersatz(?:sorte)?"
            + "|aufwertung|sustitut[oa]s?|alternativas?|surclassement|remplacement|sostitut[oi]|substitutos?|alternatief"
            + "|vervanger|zamiennik[i]?)\\d?");

    private final Pattern names;

    Field(String names) {
        this.names = Pattern.compile(names);
    }

    boolean fits(Heading heading) {
        return heading.names().stream().anyMatch(names.asMatchPredicate())
                || names.matcher(Words.squashed(heading.text())).matches();
    }

    /** {@return whether a layer's heading says that it is fluted} */
    static boolean isMedium(Heading heading) {
        return heading.stem().matches(".*" + Names.MEDIUM + ".*|m\\d");
    }

    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static final class Names {
        static final String CODE = "(?:name|code|id|no|type|bezeichnung|nombre|codigo|nom|nome|codice|naam|nazwa|kod)";
        static final String PAPER = "(?:paper|papier|papel|carta|papiersorte|papergrade)";
        static final String GRADE =
                "(?:(?:board)?grade|board|quality|sorte|qualitat|calidad|qualite|qualita|qualidade|kwaliteit|gatunek|tektura)";
        static final String MEDIUM =
                "(?:medium|fluting|flutepaper|wellenpapier|wellenstoff|tripa|ondulado|miolo|golfpapier)";
    }
}
