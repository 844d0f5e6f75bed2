package org.cutstock.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFileTest {
    @Test
    void aFailureLeavesTheOldFileAndNoDraft(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("plan.txt"), "old");
        assertThatIOException()
                .isThrownBy(() -> WholeFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("The disk is full.");
                }));
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("plan.txt");

        WholeFile.write(file, out -> out.write('n'));
        assertThat(file).hasContent("n");
    }
}
