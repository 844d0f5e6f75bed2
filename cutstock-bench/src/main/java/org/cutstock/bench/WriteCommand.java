package org.cutstock.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cutstock.bench.books.Book;
import org.cutstock.bench.books.CorrugatorBooks;
import org.cutstock.bench.books.ShopBooks;
import org.cutstock.io.json.ProblemJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a generated book as a problem file. */
@Command(
        name = "write",
        showDefaultValues = true,
        description = "Writes a generated book as a problem file: the one that the tables call FAMILY-ORDERS.")
final class WriteCommand implements Callable<Integer> {
    enum Family {
        SHOP,
        PLANT,
        THREE_CONVEYORS,
        PRICED
    }

    @Parameters(index = "0", paramLabel = "FAMILY", description = "Of ${COMPLETION-CANDIDATES}.")
    Family family = Family.SHOP;

    @Parameters(index = "1", paramLabel = "ORDERS", description = "How many orders. A shop's week has 800.")
    int orders = ShopBooks.WEEK;

    @Parameters(index = "2", paramLabel = "FILE", description = "The file to write.")
    Path file = Path.of("book.json");

    @Option(names = "--seed", description = "The seed of the generated books.")
    long seed;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    @Override
    public Integer call() throws IOException {
        if (orders < 1) {
            throw new IllegalArgumentException("ORDERS is " + orders + ". Give 1 or more.");
        }
        Book book = switch (family) {
            case SHOP -> ShopBooks.of(orders, seed + orders);
            case PLANT -> CorrugatorBooks.plant(orders, seed + orders);
            case THREE_CONVEYORS -> CorrugatorBooks.threeConveyors(orders, seed + orders);
            case PRICED -> CorrugatorBooks.priced(orders, seed);
        };
        ProblemJson.write(book.problem(), file);
        return 0;
    }
}
