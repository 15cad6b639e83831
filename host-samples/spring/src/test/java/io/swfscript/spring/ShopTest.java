package io.swfscript.spring;

import static org.hamcrest.MatcherAssert.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.nullValue;

import io.swfscript.swf.Movie;
import io.swfscript.swf.tag.DefineEditText;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jetty.server.Server;
import org.junit.jupiter.api.Test;

class ShopTest {
    @Test
    void aControllersModelBecomesAMovie() throws Exception {
        Server server = Shop.start(0);
        try {
            HttpResponse<byte[]> response = HttpClient.newHttpClient()
                    .send(
                            HttpRequest.newBuilder(server.getURI().resolve("price.swf?name=Caf%C3%A9&price=19.90"))
                                    .build(),
                            HttpResponse.BodyHandlers.ofByteArray());
            assertThat(response.headers().firstValue("Content-Type").orElse(""), is("application/x-shockwave-flash"));
            assertThat(
                    response.headers().firstValueAsLong("Content-Length").orElse(0), is((long) response.body().length));
            assertThat(
                    Movie.read(response.body()).tags().stream()
                            .filter(DefineEditText.class::isInstance)
                            .map(tag -> ((DefineEditText) tag).field().text())
                            .toList(),
                    contains("Café 19.90"));
        } finally {
            server.stop();
        }
    }

    @Test
    void otherNamesAreLeftToOtherResolvers() throws IOException {
        SwfViewResolver resolver = new SwfViewResolver(Path.of("templates"), Map.of());
        assertThat(resolver.resolveViewName("index", Locale.ROOT), is(nullValue()));
        assertThat(resolver.resolveViewName("../templates/price", Locale.ROOT), is(nullValue()));
    }
}
