package org.cutstock.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import org.cutstock.planner.Cancellation;
import org.jspecify.annotations.Nullable;

/** What a command has of the outside world: its three streams, and Ctrl-C. All text is UTF-8. */
final class Terminal {
    final InputStream in;
    final OutputStream out;
    final PrintWriter err;
    /** Whether a person is watching standard error. */
    final boolean watched;

    private volatile @Nullable Cancellation cancellation;

    Terminal(InputStream in, OutputStream out, OutputStream err, boolean watched) {
        this.in = in;
        this.out = out;
        this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
        this.watched = watched;
    }

    void print(String text) throws IOException {
        out.write(text.getBytes(UTF_8));
        out.flush();
    }

    /** Tells the user something that is not the result. Control characters from a file do not reach the screen. */
    void tell(String message) {
        err.println(message.replaceAll("[\\p{Cc}&&[^\\n]]", " "));
    }

    /** From now on, Ctrl-C throws the switch that this returns, and the command is given time to finish. */
    Cancellation catchInterrupt() {
        Cancellation next = Cancellation.create();
        cancellation = next;
        return next;
    }

    /** Passes Ctrl-C on, and says whether the command will now finish by itself. */
    boolean interrupt() {
        Cancellation current = cancellation;
        if (current != null) {
            current.cancel();
        }
        return current != null;
    }
}
