package org.cutstock.io.orders;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutstock.io.InvalidFileException;
import org.cutstock.io.Tools;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;

/** Writes random orders in a random dialect, and reads them back. */
class DialectsTest {
    private record Language(String tag, String datePattern, String total, List<String> headers) {
        Language(String tag, String datePattern, String total, String headers) {
            this(tag, datePattern, total, List.of(headers.split(",", -1)));
        }
    }

    private static final List<Language> LANGUAGES = List.of(
            new Language("en-US", "M/d/yy", "Total", "Order no.,Width,Length,Qty,Grade,Due date,Scores"),
            new Language("en-GB", "d MMM yyyy", "*", "Job,Sheet width,Sheet length,Quantity,Board,Delivery,Creases"),
            new Language("de", "dd.MM.yyyy", "Summe", "Auftrag,Breite,Länge,Menge,Sorte,Liefertermin,Riller"),
            new Language("es", "dd/MM/yy", "Total", "Pedido,Ancho,Largo,Cantidad,Calidad,Fecha de entrega,Hendidos"),
            new Language("fr", "d MMMM yyyy", "", "Commande,Largeur,Longueur,Qté,Qualité,Date de livraison,Rainage"),
            new Language(
                    "it", "yyyyMMdd", "Totale", "Ordine,Larghezza,Lunghezza,Q.tà,Qualità,Data consegna,Cordonature"),
            new Language("pt", "dd/MM/yyyy", "Soma", "Pedido,Largura,Comprimento,Qtd,Qualidade,Data de entrega,Vincos"),
            new Language("nl", "dd-MM-yyyy", "Totaal", "Order,Breedte,Lengte,Aantal,Kwaliteit,Leverdatum,Rillijnen"),
            new Language("pl", "yyyy-MM-dd", "Razem", "Zlecenie,Szerokość,Długość,Ilość,Gatunek,Termin,Bigi"));

    @Property(tries = 200, seed = "14")
    void aListInAnyDialectReadsBackEqual(@ForAll long seed) throws IOException {
        Random dice = new Random(seed);
        List<Article> orders = orders(dice);
        byte[] file = written(orders, dice);
        OrderReader reader = OrderReader.builder().dates(true).build();
        assertThat(reader.read(new ByteArrayInputStream(file)).articles())
                .as(() -> new String(file, UTF_8))
                .isEqualTo(orders);
    }

    @Property(tries = 300, seed = "15")
    void aMangledListGivesAPreviewOrAMessage(@ForAll long seed) throws IOException {
        Random dice = new Random(seed);
        Language language = pick(LANGUAGES, dice);
        List<List<Object>> rows = rows(orders(dice), language, dice);
        byte[] file = Tools.mangled(
                text(rows, language, pick(List.of(",", ";", "  "), dice)).getBytes(UTF_8), seed);
        OrderReader reader =
                OrderReader.builder().lookAhead(1).merge(true).skipInvalid(true).build();
        try {
            OrderPreview preview = reader.preview(new ByteArrayInputStream(file));
            assertThat(preview.orders().isPresent() || preview.findings().get(0).isFault())
                    .isTrue();
        } catch (InvalidFileException e) {
            assertThat(e.getMessage()).isNotBlank();
        }
    }

    private static <T> T pick(List<T> choices, Random dice) {
        return choices.get(dice.nextInt(choices.size()));
    }

    // The first order has what settles a list: a fraction, a day past the twelfth, and scores that are no panels.
    private static List<Article> orders(Random dice) {
        return IntStream.range(0, 2 + dice.nextInt(8))
                .mapToObj(i -> {
                    int width = 300 + dice.nextInt(1200);
                    int flap = 50 + dice.nextInt(90);
                    return Article.builder(pick(List.of("00", "Total Lube ", "É-", "12\" box, ", "A&B<"), dice) + i)
                            .size(Length.mm(i == 0 ? width + 0.5 : width), Length.mm(400 + dice.nextInt(2600)))
                            .quantity(50L * (1 + dice.nextInt(400)))
                            .grade(pick(List.of("B", "L", "BC 200K", "125"), dice))
                            .due(LocalDate.of(2027, 3, 13).plusDays(i == 0 ? 0 : dice.nextInt(40)))
                            .scores(
                                    i == 0 || dice.nextBoolean()
                                            ? List.of(Length.mm(flap), Length.mm(width - flap))
                                            : List.of())
                            .build();
                })
                .toList();
    }

    private static List<List<Object>> rows(List<Article> orders, Language language, Random dice) {
        LengthUnit unit = pick(List.of(LengthUnit.MILLIMETRE, LengthUnit.CENTIMETRE, LengthUnit.METRE), dice);
        int unitPlace = dice.nextInt(3);
        List<List<Object>> rows = new ArrayList<>();
        List<Object> header = new ArrayList<>(language.headers);
        if (unitPlace == 0) {
            rows.add(List.of("Export [" + unit.symbol() + "]"));
        } else if (unitPlace == 1) {
            header.set(1, header.get(1) + " (" + unit.symbol() + ")");
        }
        rows.add(header);
        if (unitPlace == 2) {
            rows.add(List.of("", unit.symbol(), unit.symbol(), "", "", "", ""));
        }
        for (Article order : orders) {
            rows.add(List.of(
                    order.id(),
                    order.width().to(unit),
                    order.length().to(unit),
                    BigDecimal.valueOf(order.quantity()),
                    order.grade().orElseThrow(),
                    order.due().orElseThrow(),
                    order.scores().stream()
                            .map(score -> score.toString(LengthUnit.MILLIMETRE))
                            .collect(Collectors.joining(" "))));
        }
        if (dice.nextBoolean()) {
            long total = orders.stream().mapToLong(Article::quantity).sum();
            rows.add(List.of(language.total, "", "", BigDecimal.valueOf(total), "", "", ""));
        }
        List<Integer> places =
                new ArrayList<>(IntStream.range(0, header.size()).boxed().toList());
        Collections.shuffle(places, dice);
        rows.replaceAll(
                row -> row.size() == 1 ? row : places.stream().map(row::get).toList());
        return rows;
    }

    private static byte[] written(List<Article> orders, Random dice) throws IOException {
        Language language = pick(LANGUAGES, dice);
        List<List<Object>> rows = rows(orders, language, dice);
        return switch (dice.nextInt(10)) {
            case 0 -> Workbooks.xlsx(rows);
            case 1 -> Workbooks.ods(rows);
            case 2 -> Workbooks.xls(rows, sheet -> {});
            case 3 -> Workbooks.xmlSpreadsheet(rows);
            case 4 ->
                Workbooks.html(
                        shown(rows, language).stream().map(List::<Object>copyOf).toList());
            default ->
                text(rows, language, pick(List.of(",", ";", "\t", "|", "  "), dice))
                        .replace("\n", pick(List.of("\n", "\r\n", "\r"), dice))
                        .getBytes(pick(List.of(UTF_8, UTF_16), dice));
        };
    }

    private static List<List<String>> shown(List<List<Object>> rows, Language language) {
        Locale locale = Locale.forLanguageTag(language.tag);
        NumberFormat numbers = NumberFormat.getInstance(locale);
        numbers.setMaximumFractionDigits(4);
        DateTimeFormatter dates = DateTimeFormatter.ofPattern(language.datePattern, locale);
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> cell instanceof LocalDate day
                                ? dates.format(day)
                                : cell instanceof Number ? numbers.format(cell) : cell.toString())
                        .toList())
                .toList();
    }

    private static String text(List<List<Object>> rows, Language language, String separator) {
        List<List<String>> cells = shown(rows, language);
        return IntStream.range(0, cells.size())
                .mapToObj(row -> IntStream.range(0, cells.get(row).size())
                        .mapToObj(column -> {
                            String cell = cells.get(row).get(column);
                            if (separator.length() == 1) {
                                boolean quoted = Stream.of(separator, "\"").anyMatch(cell::contains);
                                return quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
                            }
                            boolean figures = rows.get(rows.size() - 2).get(column) instanceof Number;
                            return String.format(Locale.ROOT, figures ? "%18s" : "%-18s", cell);
                        })
                        .collect(Collectors.joining(separator)))
                .collect(Collectors.joining("\n"));
    }
}
