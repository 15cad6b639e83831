package io.swfscript.engine.internal.run;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.swfscript.engine.Attributes;
import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.source.ScriptError;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.script.ScriptContext;
import javax.script.SimpleScriptContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileAccessTest {
    @TempDir
    Path temporary;

    private Path root;
    private Path secret;
    private ScriptSource script;
    private final ScriptContext context = new SimpleScriptContext();

    @BeforeEach
    void layOut() throws IOException {
        root = Files.createDirectories(temporary.toRealPath().resolve("site/art"))
                .getParent();
        secret = Files.writeString(
                Files.createDirectory(root.resolveSibling("site-private")).resolve("key"), "");
        Files.writeString(root.resolve("art/logo"), "");
        Files.createSymbolicLink(root.resolve("link"), secret);
        Files.createSymbolicLink(root.resolve("door"), secret.getParent());
        Files.createSymbolicLink(root.resolve("broken"), secret.resolveSibling("new"));
        script = new ScriptSource(
                Files.writeString(root.resolve("main.sswf"), "").toString(), "");
    }

    private FileAccess files() {
        return FileAccess.of(context, List.of(script));
    }

    private String refusal(String name) {
        return assertThrows(ScriptError.class, () -> files().readable(name, script))
                .getMessage();
    }

    @Test
    void byDefaultAScriptReadsItsOwnFolder() {
        for (String name : List.of(
                "art/logo",
                "art\\logo",
                "art/../art/logo",
                root.resolve("art/logo").toString())) {
            assertThat(files().readable(name, script), is(root.resolve("art/logo")));
        }
        assertThat(refusal("art/none"), containsString("there is no file"));
    }

    @Test
    void aScriptThatIsNoFileReadsNothing() {
        script = new ScriptSource("<script>", "");
        assertThat(refusal("pom.xml"), containsString("outside"));
    }

    @Test
    void noNameLeavesTheFolderOrTellsWhatExistsOutside() {
        context.setAttribute(Attributes.WRITE_ROOT, root, ScriptContext.ENGINE_SCOPE);
        for (String name : List.of(
                "../site-private/key",
                "../site-private/none",
                secret.toString(),
                "link",
                "door/key",
                "door/none",
                "..\\site-private\\key")) {
            assertThat(name, refusal(name), containsString("outside"));
            assertThrows(ScriptError.class, () -> files().writable(name));
        }
        assertThrows(ScriptError.class, () -> files().writable("broken"));
        assertThat(refusal("file:///etc/hosts"), containsString("is a URL"));
        assertThat(refusal("a\0b"), containsString("not a valid file name"));
    }

    @Test
    void theAttributeReplacesTheDefault() {
        for (Object folders : List.of(
                secret.getParent(),
                secret.getParent().toFile(),
                List.of(secret.getParent()),
                root.resolve("art") + File.pathSeparator + secret.getParent())) {
            context.setAttribute(Attributes.ROOT, folders, ScriptContext.ENGINE_SCOPE);
            assertThat(files().readable("key", script), is(secret));
            assertThrows(ScriptError.class, () -> files().readable(script.name(), script));
        }
    }

    @Test
    void nothingIsWritableUntilTheHostSaysSo() {
        assertThrows(ScriptError.class, () -> files().writable("out"));
        context.setAttribute(Attributes.WRITE_ROOT, root.toString(), ScriptContext.ENGINE_SCOPE);
        assertThat(files().writable("art/out"), is(root.resolve("art/out")));
    }
}
