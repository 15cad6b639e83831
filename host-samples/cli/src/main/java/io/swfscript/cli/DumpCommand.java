package io.swfscript.cli;

import io.swfscript.swf.Movie;
import io.swfscript.swf.type.Allowance;
import io.swfscript.swf.type.SwfException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code swfscript dump} */
@Command(name = "dump", description = "Lists the header, the tags and the disassembled actions of a movie.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class DumpCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE.swf", description = "A plain, zlib or LZMA movie.")
    private Path file;

    @Option(
            names = "--max-bytes",
            paramLabel = "N",
            description = "The most memory that the movie may expand to; ${DEFAULT-VALUE} by default.")
    private long maxBytes = 256 << 20;

    @Override
    public Integer call() throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes((int) Math.max(0, Math.min(maxBytes, Integer.MAX_VALUE - 16)) + 1);
        } catch (IOException e) {
            throw Failures.cannot("read", file, e);
        }
        try {
            Allowance allowance = Allowance.of(maxBytes);
            allowance.take(bytes.length);
            Movie movie = Movie.read(bytes, allowance);
            PrintWriter out = command.commandLine().getOut();
            out.println((char) bytes[0] + "WS " + movie);
            new TagListing(out).tags(movie.tags(), "");
        } catch (SwfException e) {
            throw new IOException("cannot read " + file + ": " + e.getMessage(), e);
        }
        return 0;
    }
}
