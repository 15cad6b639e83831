package io.swfscript.asl.internal.runtime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import io.swfscript.engine.ScriptSource;
import io.swfscript.engine.internal.peg.ParseInput;
import io.swfscript.engine.internal.peg.Scanning;
import io.swfscript.engine.internal.peg.Spellings;
import io.swfscript.engine.internal.peg.Token;
import io.swfscript.engine.internal.run.Budget;
import io.swfscript.engine.internal.run.Run;
import io.swfscript.engine.internal.source.ScriptError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A variable of the type {@code scanner}, which reads a file as C's tokens. */
public final class TextScanner {
    private static final Spellings<TokenKind> SYMBOLS = new Spellings<>();

    static {
        Arrays.stream(TokenKind.values())
                .filter(kind -> !kind.spelling.isEmpty())
                .forEach(kind -> SYMBOLS.add(kind.spelling, kind));
    }

    private @Nullable ParseInput input;
    private boolean binary;
    private int at;
    private boolean lineEndsCount;
    private boolean dollarIsLetter;
    private TokenKind token = TokenKind.ERROR;
    private int integer;
    private float real;
    private String string = "";
    private String identifier = "";

    private TextScanner() {}

    /** One that has no file. */
    public static TextScanner create() {
        return new TextScanner();
    }

    /** Reads the file and its first token. That is an error token unless the file is open for reading. */
    public void start(ScriptFile file, Run run) {
        stop();
        if (file.channel instanceof Channel.Input source) {
            long mark = run.budget().mark();
            binary = source.binary();
            ScriptSource text = binary ? bytesOf(source.path(), run.budget()) : run.readText(source.path());
            run.budget().release(mark);
            run.budget().retain(text.text().length());
            input = new ParseInput(text, Scanning::skipSpace, run.budget(), run.warnings());
            at = 0;
            scan();
        }
    }

    /** Each byte as a character. A carriage return stays a line end of its own. */
    private static ScriptSource bytesOf(Path file, Budget budget) {
        try {
            budget.allocateText(Files.size(file));
            return new ScriptSource(
                    file.toString(), new String(Files.readAllBytes(file), ISO_8859_1).replace('\r', '\n'));
        } catch (IOException e) {
            throw new ScriptError(ScriptError.Kind.FAULT, "the file \"" + file.getFileName() + "\" cannot be read", e);
        }
    }

    /** Returns whether it had a file. */
    public boolean stop() {
        ParseInput former = input;
        if (former != null) {
            former.budget().retain(-former.text().length());
        }
        input = null;
        token = TokenKind.ERROR;
        return former != null;
    }

    public void scan() {
        ParseInput text = started();
        int from = at;
        int start = skipTrivia(text);
        at = start + 1;
        token = text.isEnd(start) ? TokenKind.EOF : read(text, start);
        at = Math.min(at, text.text().length());
        text.budget().scan(at - from);
    }

    /** Leaves the rest of the line in {@link #string}. */
    public void scanToLineEnd() {
        ParseInput text = started();
        int end = Scanning.lineEnd(text, at);
        string = text.text().substring(at, end);
        text.budget().scan(end - at);
        at = end;
    }

    private ParseInput started() {
        if (input == null) {
            throw new ScriptError("the scanner has no file")
                    .hint("call initialize() with a file that is open for reading");
        }
        return input;
    }

    private int skipTrivia(ParseInput text) {
        int start = at;
        while (!text.isEnd(start) && !(lineEndsCount && text.at(start) == '\n')) {
            // The two slashes in an OBJ file's 1//2 start no comment.
            boolean comment = text.at(start) == '/' && (start == 0 || !Scanning.isDigit(text.at(start - 1)));
            if (comment && text.at(start + 1) == '/') {
                start = Scanning.lineEnd(text, start);
            } else if (comment && text.at(start + 1) == '*' && text.text().indexOf("*/", start + 2) >= 0) {
                start = Scanning.commentEnd(text, start, "*/");
            } else if (text.at(start) <= ' ' || (!binary && Character.isSpaceChar(text.at(start)))) {
                start++;
            } else {
                break;
            }
        }
        return start;
    }

    private TokenKind read(ParseInput text, int start) {
        char first = text.at(start);
        if (first == '\n') {
            return TokenKind.EOL;
        }
        if (Scanning.startsNumber(text, start)) {
            return number(text, start);
        }
        if (first == '"' || (first == 'L' && text.at(start + 1) == '"')) {
            return quoted(text, start);
        }
        if (isLetter(first)) {
            while (isLetter(text.at(at)) || Scanning.isDigit(text.at(at))) {
                at++;
            }
            identifier = text.text().substring(start, at);
            return TokenKind.IDENT;
        }
        Spellings.Entry<TokenKind> symbol = SYMBOLS.find(text, start);
        at = start + (symbol == null ? 1 : symbol.spelling().length());
        return symbol == null ? TokenKind.ERROR : symbol.meaning();
    }

    private boolean isLetter(char c) {
        return Character.isLetter(c) || c == '_' || (c == '$' && dollarIsLetter);
    }

    private TokenKind quoted(ParseInput text, int start) {
        try {
            Token.Match match = Scanning.quoted(text, text.at(start) == 'L' ? start + 1 : start);
            at = match.end();
            string = (String) requireNonNull(match.value());
            return text.at(start) == 'L' ? TokenKind.WCONST : TokenKind.SCONST;
        } catch (ScriptError neverClosed) {
            at = Scanning.lineEnd(text, start);
            return TokenKind.ERROR;
        }
    }

    /** A whole number that no int can hold is a float. */
    private TokenKind number(ParseInput text, int start) {
        boolean hexadecimal = Scanning.startsHexadecimal(text, start);
        at = hexadecimal ? Scanning.digitsEnd(text, start + 2, 16) : Scanning.decimalEnd(text, start);
        String digits = text.text().substring(hexadecimal ? start + 2 : start, at);
        int radix = hexadecimal ? 16 : digits.startsWith("0") ? 8 : 10;
        if (hexadecimal || at == Scanning.digitsEnd(text, start, 10)) {
            try {
                integer = radix == 10 ? Integer.parseInt(digits) : Integer.parseUnsignedInt(digits, radix);
                real = (float) integer;
                return TokenKind.ICONST;
            } catch (NumberFormatException e) {
                if (radix != 10) {
                    return TokenKind.ERROR;
                }
            }
        }
        real = Float.parseFloat(digits);
        return Float.isInfinite(real) ? TokenKind.ERROR : TokenKind.RCONST;
    }

    public void setLineEndsCount(boolean value) {
        lineEndsCount = value;
    }

    public void setDollarIsLetter(boolean value) {
        dollarIsLetter = value;
    }

    public TokenKind token() {
        return token;
    }

    public int integer() {
        return integer;
    }

    public float real() {
        return real;
    }

    public String string() {
        return string;
    }

    public String identifier() {
        return identifier;
    }
}
