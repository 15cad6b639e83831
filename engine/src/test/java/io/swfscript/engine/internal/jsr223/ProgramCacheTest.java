package io.swfscript.engine.internal.jsr223;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.is;

import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.run.Limits;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;

class ProgramCacheTest {
    private final ProgramCache cache = new ProgramCache();
    private final AtomicInteger compilations = new AtomicInteger();
    private final Language counting = (Language) Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {Language.class}, (proxy, method, arguments) -> {
                LanguageCompiler compiler = (sources, budget, warnings) -> {
                    compilations.incrementAndGet();
                    return null;
                };
                return method.getName().equals("compiler") ? compiler : List.of("counting");
            });

    private boolean isCompiled(String text) throws ScriptException {
        int before = compilations.get();
        cache.get(counting, List.of(new ScriptSource("a", text)), Limits.DEFAULT);
        return compilations.get() > before;
    }

    @Test
    void keepsTheMostRecentlyUsedPrograms() throws ScriptException {
        isCompiled("old");
        for (int i = 0; i < ProgramCache.MOST_PROGRAMS; i++) {
            assertThat(isCompiled("busy"), is(i == 0));
            isCompiled("other " + i);
        }
        assertThat(isCompiled("old"), is(true));
    }

    @Test
    void keepsABoundedAmountOfText() throws ScriptException {
        String half = "x".repeat((int) ProgramCache.MOST_CHARACTERS / 2);
        isCompiled(half + 1);
        assertThat(isCompiled(half + 1), is(false));
        isCompiled(half + 2);
        assertThat(isCompiled(half + 1), is(true));
    }
}
