package io.swfscript.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** A whole response. */
@SuppressWarnings("ArrayRecordComponent") // Replies are sent, never compared.
record Reply(int status, String type, byte[] body) {
    static Reply text(int status, String message) {
        return new Reply(status, "text/plain; charset=utf-8", (message + "\n").getBytes(UTF_8));
    }

    static Reply ok(String type, byte[] body) {
        return new Reply(HttpStatus.OK_200, type, body);
    }

    /** The tag follows from the bytes alone, so all instances of a server agree on it. */
    void send(Request request, Response response, Callback callback) {
        var headers = response.getHeaders();
        response.setStatus(status);
        headers.put("X-Content-Type-Options", "nosniff");
        headers.put(HttpHeader.CACHE_CONTROL, status == HttpStatus.OK_200 ? "no-cache" : "no-store");
        headers.put(HttpHeader.CONTENT_LENGTH, body.length);
        if (status == HttpStatus.OK_200) {
            String tag = tag();
            headers.put(HttpHeader.ETAG, tag);
            if (!request.getMethod().equals("POST")
                    && request.getHeaders().getValuesList(HttpHeader.IF_NONE_MATCH).stream()
                            .anyMatch(held -> held.contains(tag) || held.equals("*"))) {
                response.setStatus(HttpStatus.NOT_MODIFIED_304);
                response.write(true, null, callback);
                return;
            }
        } else if (status == HttpStatus.SERVICE_UNAVAILABLE_503) {
            headers.put(HttpHeader.RETRY_AFTER, 1);
        } else if (status == HttpStatus.METHOD_NOT_ALLOWED_405) {
            headers.put(HttpHeader.ALLOW, "GET, HEAD, POST");
        }
        headers.put(HttpHeader.CONTENT_TYPE, type);
        response.write(true, ByteBuffer.wrap(body), callback);
    }

    private String tag() {
        try {
            return '"'
                    + HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(body), 0, 16)
                    + '"';
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
