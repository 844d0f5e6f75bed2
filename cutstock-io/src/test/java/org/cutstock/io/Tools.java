package org.cutstock.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;

/** Bytes for tests, and other programs to hold ours against. */
public final class Tools {
    private Tools() {}

    public static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    public static byte[] bytes(WholeFile.Content content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        content.writeTo(out);
        return out.toByteArray();
    }

    public static String text(WholeFile.Content content) throws IOException {
        return new String(bytes(content), StandardCharsets.UTF_8);
    }

    /** Overwrites a few bytes with noise or with others of the file, and sometimes cuts the end off. */
    public static byte[] mangled(byte[] original, long seed) {
        Random dice = new Random(seed);
        byte[] bytes = original.clone();
        for (int i = dice.nextInt(4); i >= 0; i--) {
            bytes[dice.nextInt(bytes.length)] =
                    dice.nextInt(4) == 0 ? (byte) dice.nextInt() : original[dice.nextInt(bytes.length)];
        }
        return dice.nextInt(8) == 0 ? Arrays.copyOf(bytes, dice.nextInt(bytes.length)) : bytes;
    }

    /** Runs a program in a folder. The test is skipped where the program is not installed. */
    public static void run(Path folder, String... command) throws IOException, InterruptedException {
        Path log = Files.createTempFile(folder, "log", ".txt");
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException e) {
            String message = "Skipped, since " + command[0] + " is not installed.";
            System.err.println(message);
            process = abort(message);
        }
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("ends").isTrue();
            assertThat(process.exitValue()).as(Files.readString(log)).isZero();
        } finally {
            process.destroyForcibly();
        }
    }

    /** Has LibreOffice save a file in another format, in the folder's "saved". */
    public static void resave(Path folder, String file, String format) throws IOException, InterruptedException {
        run(
                folder,
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                format,
                "--outdir",
                "saved",
                file);
    }
}
