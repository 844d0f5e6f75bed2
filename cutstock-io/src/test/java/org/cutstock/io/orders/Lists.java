package org.cutstock.io.orders;

import static org.cutstock.io.Tools.stream;

import java.io.IOException;
import java.util.stream.Collectors;
import org.cutstock.problem.Article;
import org.cutstock.problem.Length;
import org.cutstock.problem.LengthUnit;

/** Lists on one line, with ¶ between their rows, and articles in a few characters. */
final class Lists {
    private Lists() {}

    static OrderList read(OrderReader.Builder reader, String rows) throws IOException {
        return reader.build().read(stream(rows.replace('¶', '\n').replace('→', '\t')));
    }

    static OrderList read(String rows) throws IOException {
        return read(OrderReader.builder(), rows);
    }

    /** Writes each article as its id, its size in millimetres, its quantity and any maximum, and any grade. */
    static String brief(OrderList list) {
        return list.articles().stream().map(Lists::brief).collect(Collectors.joining("; "));
    }

    private static String brief(Article article) {
        return article.id() + " " + mm(article.width()) + "x" + mm(article.length()) + " " + article.quantity()
                + (article.maxQuantity() == article.quantity() ? "" : ".." + article.maxQuantity())
                + article.grade().map(grade -> " " + grade).orElse("");
    }

    static String mm(Length length) {
        return length.to(LengthUnit.MILLIMETRE).stripTrailingZeros().toPlainString();
    }
}
