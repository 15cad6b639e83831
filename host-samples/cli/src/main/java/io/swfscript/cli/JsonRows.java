package io.swfscript.cli;

import io.swfscript.engine.Diagnostic;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.SwfScriptException;
import io.swfscript.host.JsonData;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/** JSON Lines: an object on each line. */
final class JsonRows extends Rows {
    private final BufferedReader lines = new BufferedReader(text);
    private long line;

    JsonRows(Path file, @Nullable Charset encoding) throws IOException {
        super(file, encoding);
    }

    @Override
    @Nullable
    Row read() throws IOException, BadRow {
        String content;
        do {
            startRow();
            line++;
            content = lines.readLine();
        } while (content != null && content.replace('\u001A', ' ').isBlank());
        if (content != null && content.stripLeading().startsWith("[")) {
            throw new IOException(
                    "this is a JSON array, and a batch needs an object on each line (jq -c '.[]' converts it)");
        }
        try {
            return content == null ? null : new Row(line, JsonData.bindings(new ScriptSource("", content)));
        } catch (ScriptException e) {
            Diagnostic fault = ((SwfScriptException) e).diagnostic();
            throw new BadRow(line, fault.message() + " (column " + fault.column() + ")");
        }
    }

    @Override
    long line() {
        return line;
    }
}
