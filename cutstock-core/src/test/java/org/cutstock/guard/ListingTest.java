package org.cutstock.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each nested type stands for a later version of {@link Released}. */
public class ListingTest {
    public interface Released {
        List<String> ids(int most);
    }

    public interface Renamed {
        List<String> names(int most);
    }

    public interface OtherParameter {
        List<String> ids(long most);
    }

    public interface OtherElement {
        List<Integer> ids(int most);
    }

    public interface MayGiveNull {
        @Nullable
        List<String> ids(int most);
    }

    public interface Throws {
        List<String> ids(int most) throws IOException;
    }

    public interface AsksMore {
        List<String> ids(int most);

        int size();
    }

    public interface InheritsMore extends Runnable {
        List<String> ids(int most);
    }

    public abstract static class BecomesClass {
        public abstract List<String> ids(int most);
    }

    public interface OffersMore {
        int MOST = 7;

        List<String> ids(int most);

        default int size() {
            return ids(MOST).size();
        }
    }

    private static List<String> lines(Class<?> version) {
        return Signatures.of(version).stream()
                .map(line -> line.replace(version.getName(), "Book"))
                .toList();
    }

    private static Listing after(Class<?> version) {
        return new Listing(lines(Released.class), lines(version));
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                Renamed.class,
                OtherParameter.class,
                OtherElement.class,
                MayGiveNull.class,
                Throws.class,
                BecomesClass.class
            })
    void aSignatureThatGoesOrChangesIsABreak(Class<?> version) {
        assertThat(after(version).breaks()).anyMatch(line -> line.startsWith("Gone or changed: Book: public"));
    }

    @ParameterizedTest
    @ValueSource(classes = {AsksMore.class, InheritsMore.class})
    void aFurtherAbstractMethodIsABreak(Class<?> version) {
        assertThat(after(version).breaks()).singleElement().asString().startsWith("Users' classes lack: Book");
    }

    @Test
    void aDefaultMethodAConstantOrANewInterfaceIsAnAddition() {
        assertThat(after(OffersMore.class).breaks()).isEmpty();
        assertThat(after(OffersMore.class).additions())
                .containsExactly("Book: public int size()", "Book: public static final int MOST = 7");
        assertThat(new Listing(List.of(), lines(AsksMore.class)).breaks()).isEmpty();
    }

    @Test
    void aListingTakesAdditionsButNoBreak(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("api.txt");
        after(OffersMore.class).extend(file);
        after(Renamed.class).extend(file);
        assertThat(Files.readAllLines(file)).containsExactlyInAnyOrderElementsOf(lines(OffersMore.class));
    }
}
