package io.swfscript.swf.internal.read;

import io.swfscript.swf.tag.Tag;
import io.swfscript.swf.type.Allowance;
import io.swfscript.swf.type.Rect;
import io.swfscript.swf.type.SwfException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.InflaterInputStream;
import org.tukaani.xz.LZMAInputStream;

/** Decodes a whole file: plain, zlib or LZMA. */
public final class MovieReader {
    private static final int PREFIX = 8;
    private static final int LZMA_PREFIX = 17;
    private static final int SMALLEST_DICTIONARY = 4096;

    /** What a file holds. The frame rate is 8.8 fixed point. */
    public record Content(int version, boolean compressed, Rect stage, int frameRate, int frameCount, List<Tag> tags) {}

    private MovieReader() {}

    /** Throws {@link SwfException} for a file that is damaged or takes more than the allowance. */
    public static Content read(byte[] file, Allowance allowance) {
        String signature = new String(file, 0, Math.min(3, file.length), StandardCharsets.ISO_8859_1);
        if (!signature.matches("[FCZ]WS")) {
            throw new SwfException("this is not a SWF file: it does not start with FWS, CWS or ZWS");
        }
        try {
            SwfInput prefix = new SwfInput(file, 3, file.length, "the header", allowance);
            int version = prefix.u8();
            long length = Integer.toUnsignedLong(prefix.u32());
            if (length <= PREFIX || length > Integer.MAX_VALUE - PREFIX) {
                throw new Malformed("the header claims a length of " + length + " bytes");
            }
            byte[] plain = signature.equals("FWS") ? file : expand(file, (int) length, prefix);
            if (plain.length < length) {
                throw new Malformed(
                        "the file is cut short: its header claims " + length + " bytes, but it has " + plain.length);
            }
            SwfInput in = new SwfInput(plain, PREFIX, (int) length, "the file", allowance);
            return new Content(
                    version,
                    !signature.equals("FWS"),
                    TypeReader.rect(in),
                    in.u16(),
                    in.u16(),
                    new TagReader(version).tags(in, false));
        } catch (Malformed e) {
            throw new SwfException(String.valueOf(e.getMessage()));
        }
    }

    /** The file as it would be without compression. Memory is taken only as data really arrives. */
    private static byte[] expand(byte[] file, int length, SwfInput prefix) {
        prefix.take(length);
        ByteArrayOutputStream plain = new ByteArrayOutputStream();
        plain.write(file, 0, PREFIX);
        boolean zlib = file[0] == 'C';
        try (InputStream body = zlib
                ? new InflaterInputStream(new ByteArrayInputStream(file, PREFIX, file.length))
                : lzma(file, length - PREFIX, prefix)) {
            plain.writeBytes(body.readNBytes(length - PREFIX));
            if (body.read() >= 0) {
                throw new Malformed("the file expands past the " + length + " bytes that its header claims");
            }
        } catch (EOFException e) {
            throw new Malformed("the file is cut short inside its compressed data");
        } catch (IOException e) {
            throw new Malformed("the compressed data is damaged: " + e.getMessage());
        }
        return plain.toByteArray();
    }

    private static InputStream lzma(byte[] file, int length, SwfInput prefix) throws IOException {
        prefix.u32();
        byte properties = (byte) prefix.u8();
        int dictionary = (int) Math.min(Integer.toUnsignedLong(prefix.u32()), Math.max(length, SMALLEST_DICTIONARY));
        LZMAInputStream stream = new LZMAInputStream(
                new ByteArrayInputStream(file, LZMA_PREFIX, file.length), length, properties, dictionary);
        // Files have both a known length and an end marker.
        stream.enableRelaxedEndCondition();
        return stream;
    }
}
